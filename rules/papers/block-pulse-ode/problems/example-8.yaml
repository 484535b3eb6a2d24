title: Second-order equation with a pole at the start
domain:
  t: [0, 1]
equations:
  - x''(t) + cos(t)/sin(t)*x'(t) = -2*cos(t)
conditions:
  - x(0) = 1
  - x'(0) = 0
exact: cos(t)
