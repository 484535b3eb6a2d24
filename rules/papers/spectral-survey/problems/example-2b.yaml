title: Fractional oscillation, 1 < nu < 2 (8.5)
domain:
  x: [0, 1]
parameters:
  nu: 1.8
  N: 10
  a: 0
  b: 0
equations:
  - caputo(u(x), x, nu) + u(x) = 0
conditions:
  - u(0) = 1
  - u'(0) = 0
exact: mittag(nu, -x^nu)
method:
  basis: jacobi(a, b)
  size: N + 1
  scheme: tau
  operators: matrix
  data: projection
