title: Volterra equation with the nonlinearity u^2 + u
domain:
  t: [0, 1]
parameters:
  N: 8
equations:
  - u(t) = 3/2 - exp(-2*t)/2 - integral(u(s)^2 + u(s), s, 0, t)
exact: exp(-t)
method:
  basis: chebyshev
  size: N + 1
  scheme: tau
  operators: matrix
  data: projection
  products: matrix
