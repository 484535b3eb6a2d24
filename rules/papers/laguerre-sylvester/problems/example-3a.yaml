title: Example 7.3, first source
note: The coefficients, the conditions and the solution are inferred from the source term.
domain:
  t: [0, inf]
parameters:
  N: 3
equations:
  - u''(t) + caputo(u(t), t, 3/2) + u(t) = t^2 + 4*sqrt(t/pi) + 2
conditions:
  - u(0) = 0
  - u'(0) = 0
exact: t^2
method:
  basis: laguerre
  size: N + 1
  scheme: tau
  expand: derivative
  integration: once
  operators: matrix
  data: projection
