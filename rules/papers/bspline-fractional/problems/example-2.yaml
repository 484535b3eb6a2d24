title: Composite fractional oscillation (45)
domain:
  t: [0, 1]
parameters:
  a: 1
  b: 1
  c: 1
  alpha: 2
  beta: 1/2
  J: 8
equations:
  - a*caputo(u(t), t, alpha) + b*caputo(u(t), t, beta) + c*u(t) = 8
conditions:
  - u(0) = 0
  - u'(0) = 0
method:
  basis: hat
  size: 2^J + 1
  scheme: collocation
  expand: derivative
  operators: matrix
  fit: interpolation
