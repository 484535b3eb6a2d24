title: Bagley-Torvik equation with a quadratic solution (8.21)
note: This is the tau method of section 6.1.2. The paper solves the system of example-11-system.yaml.
domain:
  x: [0, inf]
parameters:
  N: 4
  a: 0
  b: 1
equations:
  - u''(x) + caputo(u(x), x, 3/2) + u(x) = x^2 + 2 + gamma(3)/gamma(3/2)*sqrt(x)
conditions:
  - u(0) = 0
  - u'(0) = 0
exact: x^2
method:
  basis: laguerre(a, b)
  size: N + 1
  scheme: tau
  operators: matrix
  data: projection
