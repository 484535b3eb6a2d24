title: Second-order boundary value problem with constant coefficients, as (22) discretises it
note: The matrix (21) takes u(1) from the exact double integral of u'', not from the square of the truncated matrix.
domain:
  t: [0, 1]
parameters:
  n: 10
equations:
  - u''(t) - 5*u'(t) + 6*u(t) = exp(-t)
conditions:
  - u(0) = 0
  - u(0) + u'(0) + integral((1 - s)*u''(s), s, 0, 1) = 5
exact: (exp(-t) - (e^4 + 60*e - 1)/(e^3*(e - 1))*exp(2*t) + (e^3 + 60*e - 1)/(e^3*(e - 1))*exp(3*t))/12
method:
  basis: gram-schmidt(bernoulli)
  size: n + 1
  scheme: galerkin
  expand: derivative
  integration: repeated
  operators: matrix
