title: Order 3/2 with a cubic solution (8.13)
domain:
  x: [0, L]
parameters:
  L: 1
equations:
  - caputo(u(x), x, 3/2) + 3*u(x) = 3*x^3 + 8*x^1.5/gamma(0.5)
conditions:
  - u(0) = 0
  - u'(0) = 0
exact: x^3
