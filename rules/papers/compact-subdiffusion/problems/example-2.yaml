title: Example 6.2, a mobile/immobile model with constant convection
domain:
  x: [0, 1]
  t: [0, 1]
parameters:
  alpha: 1/2
define:
  f(x, t): 3*t^2*(1 + 2*t^(1-alpha)/gamma(4-alpha))*exp(x)
equations:
  - caputo(v(x,t), t, alpha) + diff(v(x,t), t) = diff(v(x,t), x, 2) - diff(v(x,t), x) + f(x, t)
conditions:
  - v(x,0) = 0
  - v(0,t) = t^3
  - v(1,t) = e*t^3
exact: t^3*exp(x)
method:
  time: l1-crank-nicolson
  space: compact
  steps: 40
  size: ceil(steps^((2-alpha)/4))
