title: Example 2, two orders in time
note: The order in x is beta = 2, the only one for which the stated solution holds.
domain:
  x: [0, 1]
  t: [0, 1]
parameters:
  alpha: 0.9
  alpha1: 0.1
  M: 3
define:
  h(x, t): (6*t^(3-alpha)/gamma(4-alpha) + 6*t^(3-alpha1)/gamma(4-alpha1) + pi^2*t^3)*sin(pi*x)
equations:
  - caputo(u(x,t), t, alpha) = -caputo(u(x,t), t, alpha1) + diff(u(x,t), x, 2) + h(x, t)
conditions:
  - u(x,0) = 0
  - u(0,t) = 0
  - u(1,t) = 0
exact: t^3*sin(pi*x)
method:
  basis: multiwavelet
  size: M
  scheme: galerkin
  test: monomial
