title: Example 1, as printed
domain:
  x: [0, 1]
  t: [0, 1]
parameters:
  alpha: 0.7
  beta: 1.5
define:
  Z(x): sum((-1)^l*(4+l)!/(l!*(4-l)!*gamma(5+l-beta))*(x^(4+l-beta) + (1-x)^(4+l-beta)), l, 0, 4)
  f(x, t): gamma(alpha+beta+2)/gamma(beta+2)*t^(beta+1)*x^4*(1-x)^4 + beta^4*t^(alpha+beta+1)*Z(x)/cos(pi*beta/2)
equations:
  - caputo(u(x,t), t, alpha) = beta^4*riesz(u(x,t), x, beta) + f(x, t)
conditions:
  - u(x,0) = 0
  - u(0,t) = 0
  - u(1,t) = 0
exact: t^(alpha+beta+1)*x^4*(1-x)^4
method:
  time: l1
  space: riesz
  steps: 1000
  size: 80
