title: Fourth-order boundary value problem
domain:
  t: [0, 1]
parameters:
  n: 10
equations:
  - u''''(t) - u''(t) - u(t) = (t - 3)*exp(t)
conditions:
  - u(0) = 1
  - u(1) = 0
  - u'(0) = 0
  - u'(1) = -e
exact: (1 - t)*exp(t)
method:
  basis: gram-schmidt(bernoulli)
  size: n + 1
  scheme: galerkin
  expand: derivative
  integration: repeated
  operators: matrix
