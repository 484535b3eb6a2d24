title: Example 4.1, as printed
domain:
  x: [0, 1]
  t: [0, 1]
parameters:
  alpha: 0.6
equations:
  - caputo(u(x,t), t, alpha) = gamma(1.2)*x^1.8*caputo(u(x,t), x, 1.8) + 3*x^2*(2*x - 1)*exp(-t)
conditions:
  - u(x,0) = x^2*(1-x)
  - u(0,t) = 0
  - u(1,t) = 0
exact: x^2*(1-x)*exp(-t)
method:
  time: l1
  space: kernel
  steps: 3
  size: 3
