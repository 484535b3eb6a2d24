title: Example 4.4, a solution that is linear in time
domain:
  x: [0, 1]
  t: [0, 1]
parameters:
  alpha: 0.9
  beta: 1.6
define:
  S(x): pi*x^(2-beta)*(mittag(2, 2-beta, -pi^2*x^2) + beta*mittag(2, 3-beta, -pi^2*x^2))
equations:
  - caputo(u(x,t), t, alpha) = caputo(u(x,t), x, beta) + t^(1-alpha)/gamma(2-alpha)*x*sin(pi*x) - t*S(x)
conditions:
  - u(x,0) = 0
  - u(0,t) = 0
  - u(1,t) = 0
exact: t*x*sin(pi*x)
method:
  time: l1
  space: kernel
  steps: 2
  size: 4
