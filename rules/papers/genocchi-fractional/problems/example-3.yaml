title: Nonlinear system of orders 3/2 and 1/2
note: Radicals and primes are restored. The paper imposes six conditions where three would do. Its table is met when four of them replace rows of the first equation.
domain:
  t: [0, 1]
parameters:
  N: 6
equations:
  - caputo(y1(t), t, 3/2) = -8*y1(t) + y2(t)^2 - 4*t^6 + 4*t^3 + 8*t^(3/2)/sqrt(pi) - 1
  - caputo(y2(t), t, 1/2) = t^2*y1'(t) + y2(t) - 3*t^4 - 2*t^3 + 32*t^(5/2)/(5*sqrt(pi)) - 1
conditions:
  - y1(0) = 0
  - y1(1) = 1
  - y1'(0) = 0
  - y1'(1) = 3
  - y2(0) = 1
  - y2(1) = 3
exact:
  y1: t^3
  y2: 2*t^3 + 1
method:
  basis: genocchi
  size: N
  scheme: collocation
  nodes: (k + 1)/(size - 1)
  replace: [4, 2]
  operators: matrix
