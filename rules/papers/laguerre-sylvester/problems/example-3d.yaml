title: Example 7.3, fourth source
note: The coefficients, the conditions and the solution are inferred from the source term.
domain:
  t: [0, inf]
parameters:
  rho: 3/2
  a1: 1
  a2: 1
  C: 1
  N: 3
equations:
  - a1*u''(t) + a2*caputo(u(t), t, rho) + C*u(t) = C*(1 + t)
conditions:
  - u(0) = 1
  - u'(0) = 1
exact: 1 + t
method:
  basis: laguerre
  size: N + 1
  scheme: tau
  expand: derivative
  integration: once
  operators: matrix
  data: projection
