title: Stiff nonlinear system
note: The exact solution is that of alpha = 1.
domain:
  t: [0, 1]
parameters:
  alpha: 1
equations:
  - caputo(y1(t), t, alpha) = -1002*y1(t) + 1000*y2(t)^2
  - caputo(y2(t), t, alpha) = y1(t) - y2(t) - y2(t)^2
conditions:
  - y1(0) = 1
  - y2(0) = 1
exact:
  y1: exp(-2*t)
  y2: exp(-t)
