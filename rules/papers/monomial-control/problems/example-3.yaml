title: Linear-quadratic control with constant coefficients
domain:
  t: [0, 1]
parameters:
  N: 8
minimize: integral(2*x(t)^2 + u(t)^2, t, 0, 1)/2
equations:
  - x'(t) = -x(t)/2 + u(t)
conditions:
  - x(0) = 1
exact:
  x: (2*exp(-3*t/2) + exp(-3 + 3*t/2))/(2 + exp(-3))
  lambda: 2*(exp(-3*t/2) - exp(-3 + 3*t/2))/(2 + exp(-3))
  u: 2*(-exp(-3*t/2) + exp(-3 + 3*t/2))/(2 + exp(-3))
method:
  basis: monomial
  size: N + 1
  nodes: k/(size - 1)
