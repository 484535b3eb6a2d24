title: Three orders with a cubic solution (8.17)
domain:
  x: [0, L]
parameters:
  L: 1
equations:
  - u''(x) - 2*u'(x) + caputo(u(x), x, 1/2) + u(x) = x^3 - 6*x^2 + 6*x + 16/(5*sqrt(pi))*x^2.5
conditions:
  - u(0) = 0
  - u'(0) = 0
exact: x^3
