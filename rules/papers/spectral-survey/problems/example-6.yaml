title: Three orders with a cubic solution (8.17)
note: This is the tau method of section 6.1.1. The paper solves the integrated form, example-6-integrated.yaml.
domain:
  x: [0, L]
parameters:
  L: 1
  N: 3
  a: 0
  b: 0
equations:
  - u''(x) - 2*u'(x) + caputo(u(x), x, 1/2) + u(x) = x^3 - 6*x^2 + 6*x + 16/(5*sqrt(pi))*x^2.5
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
