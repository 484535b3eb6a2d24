title: Fractional relaxation, 0 < nu <= 1 (8.5)
domain:
  x: [0, 1]
parameters:
  nu: 0.85
  N: 10
  a: 0
  b: 0
equations:
  - caputo(u(x), x, nu) + u(x) = 0
conditions:
  - u(0) = 1
exact: mittag(nu, -x^nu)
method:
  basis: jacobi(a, b)
  size: N + 1
  scheme: tau
  operators: matrix
  data: projection
