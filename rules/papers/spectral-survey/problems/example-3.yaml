title: Three orders on the half line (8.8), with the source corrected
domain:
  x: [0, inf]
parameters:
  N: 3
  a: 0
  b: 1
equations:
  - u''(x) - 2*caputo(u(x), x, 5/3) + caputo(u(x), x, 2/3) + u(x) = x^3 + 6*x - 12*x^(4/3)/gamma(7/3) + 6*x^(7/3)/gamma(10/3)
conditions:
  - u(0) = 0
  - u'(0) = 0
exact: x^3
method:
  basis: laguerre(a, b)
  size: N + 1
  scheme: tau
  operators: matrix
  data: projection
