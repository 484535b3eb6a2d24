title: Nonlinear system of two equations
note: The exact solution is that of alpha = 1. The nodes i/N give the tables; the stated i/(N - 1) of (32) do not.
domain:
  t: [0, 1]
parameters:
  alpha: 1
  N: 10
equations:
  - caputo(y1(t), t, alpha) = y1(t)/2
  - caputo(y2(t), t, alpha) = y1(t)^2 + y2(t)
conditions:
  - y1(0) = 1
  - y2(0) = 0
exact:
  y1: exp(t/2)
  y2: t*exp(t)
method:
  basis: genocchi
  size: N
  scheme: collocation
  nodes: (k + 1)/size
  operators: matrix
