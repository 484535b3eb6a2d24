title: Second-order equation with a pole at the start
note: The coefficient has no mean on the first cell, so it is sampled at the midpoints. example-8-cleared.yaml takes means.
domain:
  t: [0, 1]
parameters:
  m: 64
equations:
  - x''(t) + cos(t)/sin(t)*x'(t) = -2*cos(t)
conditions:
  - x(0) = 1
  - x'(0) = 0
exact: cos(t)
method:
  basis: block-pulse
  size: m
  integration: repeated
  scheme: collocation
