title: Example 7.6, Bagley-Torvik equation with a cubic solution
note: The paper prints 8/sqrt(pi) rounded, as 5081767996463981/2^50.
domain:
  t: [0, inf]
parameters:
  N: 3
equations:
  - u''(t) + caputo(u(t), t, 3/2) + u(t) = t^3 + 6*t + 8*t^(3/2)/sqrt(pi)
conditions:
  - u(0) = 0
  - u'(0) = 0
exact: t^3
method:
  basis: laguerre
  size: N + 1
  scheme: tau
  expand: derivative
  integration: once
  operators: matrix
  data: projection
