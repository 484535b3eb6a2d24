title: Bagley-Torvik equation with a linear solution (8.1)
domain:
  x: [0, L]
parameters:
  L: 1
  N: 2
  a: 0
  b: 0
equations:
  - u''(x) + caputo(u(x), x, 3/2) + u(x) = 1 + x
conditions:
  - u(0) = 1
  - u'(0) = 1
exact: 1 + x
method:
  basis: jacobi(a, b)
  size: N + 1
  scheme: tau
  operators: matrix
  data: projection
