title: Example 7.6, Bagley-Torvik equation with a quintic solution, with the source corrected
domain:
  t: [0, inf]
parameters:
  N: 5
equations:
  - u''(t) + caputo(u(t), t, 3/2) + u(t) = t^5 - t^4 + 20*t^3 - 12*t^2 - 64*t^(5/2)/(5*sqrt(pi)) + 128*t^(7/2)/(7*sqrt(pi))
conditions:
  - u(0) = 0
  - u'(0) = 0
exact: t^5 - t^4
method:
  basis: laguerre
  size: N + 1
  scheme: tau
  expand: derivative
  integration: once
  operators: matrix
  data: projection
