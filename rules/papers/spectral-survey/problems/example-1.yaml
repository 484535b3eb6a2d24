title: Bagley-Torvik equation with a linear solution (8.1)
domain:
  x: [0, L]
parameters:
  L: 1
equations:
  - u''(x) + caputo(u(x), x, 3/2) + u(x) = 1 + x
conditions:
  - u(0) = 1
  - u'(0) = 1
exact: 1 + x
