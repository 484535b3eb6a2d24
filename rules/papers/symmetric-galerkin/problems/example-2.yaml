title: Example 6.2, three orders with a solution of degree 7
note: The signs of r and s are restored. The solution does not depend on them.
domain:
  t: [0, 1]
parameters:
  n: 8
  r: -4
  s: 5
equations:
  - u''(t) - 2*u'(t) + caputo(u(t), t, 1/2) + u(t) = t^7 - 14*t^6 + 42*t^5 - t^2 + 4*t - 2 + 8*(256*t^5 - 143)*t^(3/2)/(429*sqrt(pi))
conditions:
  - u(0) = 0
  - u'(0) = 0
exact: t^7 - t^2
method:
  basis: symmetric(r, s)
  size: n + 1
  scheme: galerkin
