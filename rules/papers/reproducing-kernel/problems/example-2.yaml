title: Example 4.2, long times
domain:
  x: [0, 1]
  t: [0, T]
parameters:
  alpha: 0.5
  T: 1
define:
  f(x, t): -x^3*t^(1-alpha)*mittag(1, 2-alpha, -t) - x^4*exp(-t)
equations:
  - caputo(u(x,t), t, alpha) = gamma(2.2)/6*x^2.8*caputo(u(x,t), x, 1.8) + f(x, t)
conditions:
  - u(x,0) = x^3
  - u(0,t) = 0
  - u(1,t) = exp(-t)
exact: x^3*exp(-t)
method:
  time: l1
  space: kernel
  steps: 30
  size: 4
