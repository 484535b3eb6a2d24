title: Example 2, a boundary layer at x = 1
domain:
  x: [0, 1]
  t: [0, 1]
parameters:
  alpha: 0.8
  eps: 2^(-5)
equations:
  - caputo(u(x,t), t, alpha) - eps*diff(u(x,t), x, 2) + (2 - x^2)*diff(u(x,t), x) + x*u(x,t) = 10*t^2*exp(-t)*x*(1-x)
conditions:
  - u(x,0) = 0
  - u(0,t) = 0
  - u(1,t) = 0
method:
  time: l1
  space: sinc
  steps: 100
  size: 257
  compare: steps
