title: Nonlinear equation with a cosine solution (8.19), as printed
note: The last term is printed as the integral of (x-t)^(-nu-1)*u(t)/gamma(-nu), which diverges. Its finite part stands here. At N = 8 Newton's method finds no solution.
domain:
  x: [0, 20]
parameters:
  nu: 1.5
  c: 1/30
  N: 4
equations:
  - u''(x) + caputo(u(x), x, nu) + u(x)^2 = cos(c*x)^2 - c^2*cos(c*x) + rl(cos(c*x), x, nu)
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
