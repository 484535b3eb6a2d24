title: Fractional relaxation, 0 < alpha <= 1 (39)
domain:
  t: [0, 1]
parameters:
  alpha: 1/2
  J: 8
equations:
  - caputo(u(t), t, alpha) + u(t) = 0
conditions:
  - u(0) = 1
exact: mittag(alpha, -t^alpha)
method:
  basis: hat
  size: 2^J + 1
  scheme: collocation
  expand: derivative
  operators: matrix
  fit: interpolation
