title: Second-order equation with a pole at the start, multiplied by sin(t)
domain:
  t: [0, 1]
parameters:
  m: 64
equations:
  - sin(t)*x''(t) + cos(t)*x'(t) = -2*sin(t)*cos(t)
conditions:
  - x(0) = 1
  - x'(0) = 0
exact: cos(t)
method:
  basis: block-pulse
  size: m
  integration: repeated
  data: projection
