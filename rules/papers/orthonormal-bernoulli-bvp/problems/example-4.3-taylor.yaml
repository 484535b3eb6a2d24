title: Second-order initial value problem forced by a Taylor polynomial of the tangent
note: The paper's coefficients (31) and (32) are those of this problem, though it states tan(t).
domain:
  t: [0, 1]
parameters:
  n: 9
equations:
  - u''(t) - 5*u'(t) + 2*u(t) = t + t^3/3 + 2*t^5/15 + 17*t^7/315 + 62*t^9/2835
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
