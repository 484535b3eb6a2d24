title: Nonlinear equation with a cosine solution (8.19), with the source corrected
note: c is the paper's gamma.
domain:
  x: [0, 20]
parameters:
  nu: 1.5
  c: 1/30
equations:
  - u''(x) + caputo(u(x), x, nu) + u(x)^2 = cos(c*x)^2 - c^2*cos(c*x) - c^2*x^(2-nu)*mittag(2, 3-nu, -c^2*x^2)
conditions:
  - u(0) = 1
  - u'(0) = 0
exact: cos(c*x)
