title: Example 6.3, boundary value problem with a quintic solution
note: The text gives the source for alpha = 3/2 only. Both conditions are imposed at every order.
domain:
  t: [0, 1]
parameters:
  alpha: 3/2
  n: 5
  r: -5
  s: 4
equations:
  - caputo(u(t), t, alpha) + u(t) = t^5 - t^4 + 120*t^(5-alpha)/gamma(6-alpha) - 24*t^(4-alpha)/gamma(5-alpha)
conditions:
  - u(0) = 0
  - u(1) = 0
exact: t^5 - t^4
method:
  basis: symmetric(r, s)
  size: n + 1
  scheme: galerkin
  replace: 2
