title: Linear-quadratic control with a coefficient that varies in time
domain:
  t: [0, 1]
minimize: integral(x(t)^2 + u(t)^2, t, 0, 1)/2
equations:
  - x'(t) = t*x(t) + u(t)
conditions:
  - x(0) = 1
