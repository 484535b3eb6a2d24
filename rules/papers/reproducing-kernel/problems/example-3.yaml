title: Example 4.3, a profile in the trial space
domain:
  x: [0, 1]
  t: [0, 1]
parameters:
  alpha: 0.9
equations:
  - caputo(u(x,t), t, alpha) = caputo(u(x,t), x, 1.6) + 2*x^2*t^(2-alpha)/gamma(3-alpha) - 2*t^2*x^0.4/gamma(1.4)
conditions:
  - u(x,0) = 0
  - u(0,t) = 0
  - u(1,t) = t^2
exact: t^2*x^2
method:
  time: l1
  space: kernel
  steps: 40
  size: 4
