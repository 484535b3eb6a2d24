title: Example 1, a boundary layer at x = 1
domain:
  x: [0, 1]
  t: [0, 1]
parameters:
  g: 0.8
  eps: 1e-5
define:
  X(x): x + (exp((x-1)/eps) - exp(-1/eps))/(1 - exp(-1/eps))
equations:
  - caputo(u(x,t), t, g) - eps*diff(u(x,t), x, 2) + diff(u(x,t), x) = gamma(3+g)/2*t^2*X(x) + t^(2+g)
conditions:
  - u(x,0) = 0
  - u(0,t) = 0
  - u(1,t) = 2*t^(2+g)
exact: t^(2+g)*X(x)
method:
  time: l1
  space: fitted
  steps: 100
  size: 16
