title: Order 3/2 with an exponential solution (8.18), with the source corrected
note: c is the paper's gamma.
domain:
  x: [0, 20]
parameters:
  c: 0.01
equations:
  - caputo(u(x), x, 3/2) + 3*u(x) = (c^(3/2)*erf(sqrt(c*x)) + 3)*exp(c*x)
conditions:
  - u(0) = 1
  - u'(0) = c
exact: exp(c*x)
