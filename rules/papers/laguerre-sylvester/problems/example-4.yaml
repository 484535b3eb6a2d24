title: Example 7.4, three orders with a solution of degree 7
note: The paper prints A and B rounded, as 6775690661951975/2^52 and 1516238469807435/2^49.
domain:
  t: [0, inf]
parameters:
  A: 8/(3*sqrt(pi))
  B: 2048/(429*sqrt(pi))
  N: 7
equations:
  - u''(t) + caputo(u(t), t, 1/2) - 2*u'(t) + u(t) = t^7 - 14*t^6 + 42*t^5 - t^2 + 4*t - 2 - A*t^(3/2) + B*t^(13/2)
conditions:
  - u(0) = 0
  - u'(0) = 0
exact: t^7 - t^2
method:
  basis: laguerre
  size: N + 1
  scheme: tau
  expand: derivative
  integration: once
  operators: matrix
  data: projection
