title: Bessel's equation, in the form (82)
domain:
  t: [l, l + 1]
parameters:
  l: 0
  m: 64
equations:
  - t^2*x''(t) + t*x'(t) + (t^2 - l^2)*x(t) = 0
conditions:
  - x(l) = besselj(l, l)
  - x'(l) = (besselj(l - 1, l) - besselj(l + 1, l))/2
exact: besselj(l, t)
method:
  basis: block-pulse
  size: m
  integration: repeated
  data: projection
