title: Ninth-order boundary value problem
note: >-
  The conditions at 0 are those of the stated solution. The paper only sketches its method for orders above 2, so this one
  is a reconstruction.
domain:
  t: [0, 1]
parameters:
  n: 12
equations:
  - diff(u(t), t, 9) - u(t) = -9*exp(t)
conditions:
  - u(0) = 1
  - u'(0) = 0
  - u''(0) = -1
  - u'''(0) = -2
  - u''''(0) = -3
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
