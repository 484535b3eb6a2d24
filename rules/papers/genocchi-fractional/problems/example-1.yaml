title: Nonlinear boundary value problem with three orders
note: The primes are restored.
domain:
  t: [0, 1]
parameters:
  N: 3
equations:
  - y''(t) + gamma(4/5)*t^(6/5)*caputo(y(t), t, 6/5) + 11/9*gamma(5/6)*t^(1/6)*caputo(y(t), t, 1/6) - y'(t)^2 = 2 + t^2/10
conditions:
  - y(0) = 1
  - y(1) = 2
exact: t^2 + 1
method:
  basis: genocchi
  size: N
  scheme: collocation
  nodes: (k + 1)/(size - 1)
  operators: matrix
