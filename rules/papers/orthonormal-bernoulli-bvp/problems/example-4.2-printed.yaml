title: Ninth-order boundary value problem, as printed
note: The stated solution fails four of the conditions at 0.
domain:
  t: [0, 1]
parameters:
  n: 12
equations:
  - diff(u(t), t, 9) - u(t) = -9*exp(t)
conditions:
  - u(0) = 0
  - u'(0) = 0
  - u''(0) = 0
  - u'''(0) = 0
  - u''''(0) = 0
  - u(1) = 0
  - u'(1) = -e
  - u''(1) = -2*e
  - u'''(1) = -3*e
exact: (1 - t)*exp(t)
method:
  basis: gram-schmidt(bernoulli)
  size: n + 1
  scheme: galerkin
  expand: derivative
  integration: repeated
  operators: matrix
