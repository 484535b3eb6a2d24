title: Bagley-Torvik equation with a quadratic solution (8.21)
domain:
  x: [0, inf]
equations:
  - u''(x) + caputo(u(x), x, 3/2) + u(x) = x^2 + 2 + gamma(3)/gamma(3/2)*sqrt(x)
conditions:
  - u(0) = 0
  - u'(0) = 0
exact: x^2
