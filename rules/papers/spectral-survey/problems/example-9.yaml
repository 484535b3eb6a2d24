title: Nonlinear equation with a cosine solution (8.19), with the source corrected
note: c is the paper's gamma. The text cites the linear tau method, but only collocation (section 6.4) applies.
domain:
  x: [0, 20]
parameters:
  nu: 1.5
  c: 1/30
  N: 8
equations:
  - u''(x) + caputo(u(x), x, nu) + u(x)^2 = cos(c*x)^2 - c^2*cos(c*x) - c^2*x^(2-nu)*mittag(2, 3-nu, -c^2*x^2)
conditions:
  - u(0) = 1
  - u'(0) = 0
exact: cos(c*x)
guess: 1
method:
  basis: laguerre
  size: N + 1
  scheme: collocation
  nodes: zeros
  operators: matrix
