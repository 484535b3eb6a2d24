title: Example 6.1, a mobile/immobile model with variable convection
domain:
  x: [0, pi]
  t: [0, 1]
parameters:
  alpha: 1/2
define:
  f(x, t): t^2*(3 + t + 6*t^(1-alpha)/gamma(4-alpha))*cos(x) + t^3*sin(x)^2
equations:
  - caputo(v(x,t), t, alpha) + diff(v(x,t), t) = diff(v(x,t), x, 2) + sin(x)*diff(v(x,t), x) + f(x, t)
conditions:
  - v(x,0) = 0
  - v(0,t) = t^3
  - v(pi,t) = -t^3
exact: t^3*cos(x)
method:
  time: l1-crank-nicolson
  space: compact
  steps: 40
  size: ceil(pi*steps^((2-alpha)/4))
