title: Order 3/2 with a cubic solution (8.13)
note: This is the tau method of section 6.1.1. The paper solves the integrated form, example-5-integrated.yaml.
domain:
  x: [0, L]
parameters:
  L: 1
  N: 3
  a: 0
  b: 0
equations:
  - caputo(u(x), x, 3/2) + 3*u(x) = 3*x^3 + 8*x^1.5/gamma(0.5)
conditions:
  - u(0) = 0
  - u'(0) = 0
exact: x^3
method:
  basis: jacobi(a, b)
  size: N + 1
  scheme: tau
  operators: matrix
  data: projection
