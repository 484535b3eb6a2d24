title: Legendre's equation
note: The paper takes (l, a) = (0, 2), (1, 1), (2, -1) and (5, 0).
domain:
  t: [a, a + 1]
parameters:
  l: 0
  a: 2
  m: 64
define:
  P(t): sum(binomial(l, k)*binomial(l + k, k)*((t - 1)/2)^k, k, 0, l)
equations:
  - (1 - t^2)*x''(t) - 2*t*x'(t) + l*(l + 1)*x(t) = 0
conditions:
  - x(a) = P(a)
  - x'(a) = P'(a)
exact: P(t)
method:
  basis: block-pulse
  size: m
  integration: repeated
  data: projection
