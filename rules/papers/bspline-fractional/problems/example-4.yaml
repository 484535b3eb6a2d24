title: Nonlinear equation with three orders (55)
note: d is the paper's e.
domain:
  t: [0, 1]
parameters:
  a: 1
  b: 1
  c: 1
  d: 1
  alpha1: 0.75
  alpha2: 1.25
  J: 6
equations:
  - a*caputo(u(t), t, 2.2) + b*caputo(u(t), t, alpha2) + c*caputo(u(t), t, alpha1) + d*u(t)^3 = 2*a*t^0.8/gamma(1.8) + 2*b*t^(3-alpha2)/gamma(4-alpha2) + 2*c*t^(3-alpha1)/gamma(4-alpha1) + d*t^9/27
conditions:
  - u(0) = 0
  - u'(0) = 0
  - u''(0) = 0
exact: t^3/3
method:
  basis: hat
  size: 2^J + 1
  scheme: collocation
  expand: derivative
  operators: matrix
  fit: interpolation
