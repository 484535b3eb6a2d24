title: Boundary value problem of order 5/2 with variable coefficients (8.12)
domain:
  x: [0, 1]
parameters:
  N: 8
equations:
  - 4*(x+1)*caputo(u(x), x, 5/2) + 4*caputo(u(x), x, 3/2) + u(x)/sqrt(x+1) = sqrt(x) + sqrt(pi)
conditions:
  - u(0) = sqrt(pi)
  - u'(0) = sqrt(pi)/2
  - u(1) = sqrt(2*pi)
exact: sqrt(pi*(x+1))
method:
  basis: bernstein
  size: N + 1
  scheme: collocation
  nodes: (1 + cos((k + 1)*pi/(size - 1)))/2
  operators: matrix
