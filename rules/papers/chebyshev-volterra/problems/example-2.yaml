title: Cubic Volterra equation with a linear solution
domain:
  t: [0, 1]
parameters:
  N: 4
equations:
  - u(t) = 2*t - t^4/2 + integral(u(s)^3, s, 0, t)/4
exact: 2*t
method:
  basis: chebyshev
  size: N + 1
  scheme: tau
  operators: matrix
  data: projection
  products: matrix
