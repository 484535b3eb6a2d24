title: Example 7.5, damped oscillator
note: The exact solution is that of rho = 1.
domain:
  t: [0, inf]
parameters:
  rho: 1
  N: 10
equations:
  - u''(t) + 4*caputo(u(t), t, rho) + 3*u(t) = 0
conditions:
  - u(0) = 3
  - u'(0) = 4
exact: 13*exp(-t)/2 - 7*exp(-3*t)/2
method:
  basis: laguerre
  size: N + 1
  scheme: tau
  expand: derivative
  integration: once
  operators: matrix
  data: projection
