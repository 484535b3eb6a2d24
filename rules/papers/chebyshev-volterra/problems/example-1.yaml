title: Quadratic Volterra equation with the kernel sin(t - s)
domain:
  t: [0, 1]
parameters:
  N: 8
equations:
  - u(t) = 1 + sin(t)^2 - 3*integral(sin(t - s)*u(s)^2, s, 0, t)
exact: cos(t)
method:
  basis: chebyshev
  size: N + 1
  scheme: tau
  operators: matrix
  data: projection
  products: matrix
