title: Example 1, a polynomial solution
domain:
  x: [0, 1]
  t: [0, 1]
parameters:
  alpha: 0.8
equations:
  - caputo(u(x,t), t, alpha) - diff(u(x,t), x, 2) + x*diff(u(x,t), x) = 2*t^(2-alpha)/gamma(3-alpha)*(x^2 - x^3) + t^2*(2*x^2 - 3*x^3 + 6*x - 2)
conditions:
  - u(x,0) = 0
  - u(0,t) = 0
  - u(1,t) = 0
exact: t^2*(x^2 - x^3)
method:
  time: l1
  space: sinc
  steps: 160
  size: 129
