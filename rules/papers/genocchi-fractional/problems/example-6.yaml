title: Nonlinear system of three equations
note: The exact solution is that of alpha = 1. The nodes i/N give the tables; the stated i/(N - 1) of (32) do not.
domain:
  t: [0, 1]
parameters:
  alpha: 1
  N: 10
equations:
  - caputo(y1(t), t, alpha) = y1(t)
  - caputo(y2(t), t, alpha) = 2*y1(t)^2
  - caputo(y3(t), t, alpha) = 3*y1(t)*y2(t)
conditions:
  - y1(0) = 1
  - y2(0) = 1
  - y3(0) = 0
exact:
  y1: exp(t)
  y2: exp(2*t)
  y3: exp(3*t) - 1
method:
  basis: genocchi
  size: N
  scheme: collocation
  nodes: (k + 1)/size
  operators: matrix
