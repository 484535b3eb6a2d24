title: Second-order initial value problem forced by the tangent
domain:
  t: [0, 1]
parameters:
  n: 9
equations:
  - u''(t) - 5*u'(t) + 2*u(t) = tan(t)
conditions:
  - u(0) = 0
  - u'(0) = 0
method:
  basis: gram-schmidt(bernoulli)
  size: n + 1
  scheme: galerkin
  expand: derivative
  integration: repeated
  operators: matrix
