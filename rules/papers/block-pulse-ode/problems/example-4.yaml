title: Fourth-order equation whose solution has a pole just beyond the interval
domain:
  t: [0, 0.99]
parameters:
  m: 64
define:
  b(t): >-
    -t - 2 + sqrt(t^2 + 1)/(t - 1) - (3*t - 2)/(t - 1)^2 + 2*sin(pi*t)/(t - 1)^3 - 6*t^2/(t - 1)^4 + 24/(t - 1)^5
equations:
  - x''''(t) + t^2*x'''(t) + sin(pi*t)*x''(t) + t^3*x'(t) + sqrt(t^2 + 1)*x(t) = b(t)
conditions:
  - x(0) = -1
  - x'(0) = -1
  - x''(0) = -2
  - x'''(0) = -6
exact: 1/(t - 1)
method:
  basis: block-pulse
  size: m
  integration: repeated
  data: projection
