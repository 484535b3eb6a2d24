title: Nonlinear equation with a product of derivatives
note: The text states no interval. Nor does it state the degree of the polynomial whose zeros are the nodes; here there are as many zeros as nodes.
domain:
  x: [0, 1]
parameters:
  zeta: 2.5
  eta: 1.5
  theta: 0.9
  N: 8
  a: 0
  b: 0
equations:
  - caputo(u(x), x, zeta) + caputo(u(x), x, eta)*caputo(u(x), x, theta) + u(x)^2 = x^6 + 6*x^(3-zeta)/gamma(4-zeta) + 36*x^(6-eta-theta)/(gamma(4-eta)*gamma(4-theta))
conditions:
  - u(0) = 0
  - u'(0) = 0
  - u''(0) = 0
exact: x^3
method:
  basis: jacobi(a, b)
  size: N + 1
  scheme: collocation
  nodes: zeros
  operators: matrix
