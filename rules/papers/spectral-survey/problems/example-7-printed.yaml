title: Order 3/2 with an exponential solution (8.18), as printed
note: c is the paper's gamma. This is the tau method of section 6.1.2. The paper solves the integrated form, example-7-printed-integrated.yaml.
domain:
  x: [0, 20]
parameters:
  c: 0.01
  N: 10
  a: 0
  b: 1
equations:
  - caputo(u(x), x, 3/2) + 3*u(x) = (c^(3/2) + 3)*exp(c*x)
conditions:
  - u(0) = 1
  - u'(0) = c
exact: exp(c*x)
method:
  basis: laguerre(a, b)
  size: N + 1
  scheme: tau
  operators: matrix
  data: projection
