title: Linear system of orders 3/2 and 5/3
domain:
  t: [0, 1]
parameters:
  N: 8
equations:
  - caputo(y1(t), t, 3/2) = 2*gamma(8)/gamma(13/2)*t^(1/2)*(y2(t) - 1) - gamma(3)/gamma(3/2)*t^(1/2)
  - caputo(y2(t), t, 5/3) = gamma(6)/(2*gamma(13/3))*(t^(-11/3)*y1(t) + t^(-5/3))
conditions:
  - y1(0) = 0
  - y1(1) = 1
  - y2(0) = 1
  - y2(1) = 2
exact:
  y1: 2*t^7 - t^2
  y2: t^5 + 1
method:
  basis: genocchi
  size: N
  scheme: collocation
  nodes: (k + 1)/(size - 1)
  operators: matrix
