title: Example 2, a boundary layer on the unit square
note: eps2 is the square of the paper's epsilon. The bracket in exp((x-1)/eps2) is a reconstruction.
domain:
  x: [0, 1]
  y: [0, 1]
  t: [0, 1]
parameters:
  g: 0.3
  eps2: 0.003
define:
  c: exp(-1/eps2)
  X(x): exp((x-1)/eps2) + (x-1)*c - x
  F(x, y, t): gamma(3+g)/2*t^2*y*(1-y)*X(x) + t^(2+g)*((c-1)*y*(1-y) + (1 - 2*y + 2*eps2)*X(x))
equations:
  - caputo(u(x,y,t), t, g) - eps2*(diff(u(x,y,t), x, 2) + diff(u(x,y,t), y, 2)) + diff(u(x,y,t), x) + diff(u(x,y,t), y) = F(x, y, t)
conditions:
  - u(x,y,0) = 0
  - u(0,y,t) = 0
  - u(1,y,t) = 0
  - u(x,0,t) = 0
  - u(x,1,t) = 0
exact: t^(2+g)*y*(1-y)*X(x)
method:
  time: l1
  space: fitted
  steps: 100
  size: 16
