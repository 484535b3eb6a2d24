title: Example 4.1, a variable coefficient
domain:
  x: [0, 1]
  t: [0, 1]
parameters:
  alpha: 0.6
define:
  f(x, t): x^2*(5*x - 2)*exp(-t) - x^2*(1-x)*t^(1-alpha)*mittag(1, 2-alpha, -t)
equations:
  - caputo(u(x,t), t, alpha) = gamma(1.2)*x^1.8*caputo(u(x,t), x, 1.8) + f(x, t)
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
