title: Quadratic Volterra equation with an exponential kernel
note: The factor 10, which the stated solution needs, is not in (41).
domain:
  t: [-1, 1]
parameters:
  N: 8
equations:
  - u(t) = 3*t - 1 - exp(t)*(13 - 10*exp(1 + t) + 12*t + 9*t^2)/3 - integral(exp(2*t - s)*u(s)^2, s, -1, t)/3
exact: 3*t - 1
method:
  basis: chebyshev
  size: N + 1
  scheme: tau
  operators: matrix
  data: projection
  products: matrix
