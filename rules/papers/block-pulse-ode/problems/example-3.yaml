title: Third-order equation with singular coefficients
note: Equation (90) is multiplied by t^2 - 0.64, which clears its pole and gives the published errors.
domain:
  t: [0, 1]
parameters:
  m: 64
define:
  q(t): t^2 - 0.64
  b(t): >-
    q(t)*(6 - pi^3*cos(pi*t) + t^2*(3*t^2 + pi*cos(pi*t))*sin(1/(t - 0.8)) + cos(pi*t^2)*(t^3 + sin(pi*t)))
    - t*log(t^2 + 0.64)*(6*t - pi^2*sin(pi*t))
equations:
  - q(t)*x'''(t) - t*log(t^2 + 0.64)*x''(t) + q(t)*t^2*sin(1/(t - 0.8))*x'(t) + q(t)*cos(pi*t^2)*x(t) = b(t)
conditions:
  - x(0) = 0
  - x'(0) = pi
  - x''(0) = 0
exact: t^3 + sin(pi*t)
method:
  basis: block-pulse
  size: m
  integration: repeated
  data: projection
  quadrature: 40 # sin(1/(t - 0.8)) oscillates without end, so no rule settles.
