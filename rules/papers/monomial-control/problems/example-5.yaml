title: Nonlinear control of least energy, with a fixed final state
domain:
  t: [0, 1]
minimize: integral(u(t)^2, t, 0, 1)
equations:
  - x'(t) = x(t)^2*sin(x(t))/2 + u(t)
conditions:
  - x(0) = 0
  - x(1) = 1/2
