title: Bagley-Torvik equation as four equations of order 1/2 (8.22)
domain:
  x: [0, inf]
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
