title: Nonlinear equation with a product of derivatives
note: The text states no interval.
domain:
  x: [0, 1]
parameters:
  zeta: 2.5
  eta: 1.5
  theta: 0.9
equations:
  - caputo(u(x), x, zeta) + caputo(u(x), x, eta)*caputo(u(x), x, theta) + u(x)^2 = x^6 + 6*x^(3-zeta)/gamma(4-zeta) + 36*x^(6-eta-theta)/(gamma(4-eta)*gamma(4-theta))
conditions:
  - u(0) = 0
  - u'(0) = 0
  - u''(0) = 0
exact: x^3
