title: Example 6.1, two orders with a linear solution
note: The text gives the source for alpha = 1/2 only, and no second condition.
domain:
  t: [0, 1]
parameters:
  alpha: 1/2
  n: 2
  r: -5
  s: 4
equations:
  - u''(t) + caputo(u(t), t, alpha) + u(t) = 1 + t + t^(1-alpha)/gamma(2-alpha)
conditions:
  - u(0) = 1
  - u(1) = 2
exact: 1 + t
method:
  basis: symmetric(r, s)
  size: n + 1
  scheme: galerkin
