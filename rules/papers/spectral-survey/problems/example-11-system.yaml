title: Bagley-Torvik equation as four equations of order 1/2 (8.22)
note: The text states neither lambda nor the nodes. With lambda = 1/2 the solution lies in the basis.
domain:
  x: [0, inf]
parameters:
  N: 4
  a: 0
  lambda: 1/2
equations:
  - caputo(u1(x), x, 1/2) = u2(x)
  - caputo(u2(x), x, 1/2) = u3(x)
  - caputo(u3(x), x, 1/2) = u4(x)
  - caputo(u4(x), x, 1/2) = -u4(x) - u1(x) + x^2 + 2 + gamma(3)/gamma(3/2)*sqrt(x)
conditions:
  - u1(0) = 0
  - u2(0) = 0
  - u3(0) = 0
  - u4(0) = 0
exact:
  u1: x^2
  u2: 8*x^(3/2)/(3*sqrt(pi))
  u3: 2*x
  u4: 4*sqrt(x/pi)
method:
  basis: fractional(laguerre(a), lambda)
  size: N + 1
  scheme: collocation
  nodes: zeros
