title: Example 6.4, order 5/2 with a logarithmic solution
note: Order 5/2 needs three conditions. The text gives two; u'(0) is that of the solution.
domain:
  t: [0, 1]
parameters:
  n: 8
  r: -7
  s: 4
equations:
  - (10+t)^2*caputo(u(t), t, 5/2) + 5/2*(10+t)*caputo(u(t), t, 3/2) + 1/2*caputo(u(t), t, 1/2) = t^(3/2)/(100*sqrt(pi))
conditions:
  - u(0) = log(10)
  - u(1) = log(11)
  - u'(0) = 1/10
exact: log(10 + t)
method:
  basis: symmetric(r, s)
  size: n + 1
  scheme: galerkin
