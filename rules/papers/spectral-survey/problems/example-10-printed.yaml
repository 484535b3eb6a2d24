title: Nonlinear boundary value problem (8.20), as printed
domain:
  x: [0, 1]
parameters:
  N: 6
equations:
  - u''(x) + gamma(4/5)*x^(6/5)*caputo(u(x), x, 6/5) + 11/9*gamma(6/5)*x^(1/6)*caputo(u(x), x, 1/6) + u'(x)^2 = 2 + x^2/10
conditions:
  - u(0) = 1
  - u(1) = 2
exact: x^2 + 1
guess: 1 + x
method:
  basis: bernstein
  size: N + 1
  scheme: collocation
  nodes: (1 + cos((k + 1)*pi/(size - 1)))/2
  operators: matrix
