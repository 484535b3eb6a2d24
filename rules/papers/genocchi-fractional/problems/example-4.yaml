title: Stiff nonlinear system
note: The exact solution is that of alpha = 1. The nodes i/N give the tables; the stated i/(N - 1) of (32) do not.
domain:
  t: [0, 1]
parameters:
  alpha: 1
  N: 10
equations:
  - caputo(y1(t), t, alpha) = -1002*y1(t) + 1000*y2(t)^2
  - caputo(y2(t), t, alpha) = y1(t) - y2(t) - y2(t)^2
conditions:
  - y1(0) = 1
  - y2(0) = 1
exact:
  y1: exp(-2*t)
  y2: exp(-t)
method:
  basis: genocchi
  size: N
  scheme: collocation
  nodes: (k + 1)/size
  operators: matrix
