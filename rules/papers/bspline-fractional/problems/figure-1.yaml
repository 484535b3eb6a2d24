title: The integral of order 1/2 of t, which tests the matrix in Figure 1
domain:
  t: [0, 1]
parameters:
  J: 4
equations:
  - caputo(u(t), t, 1/2) = t
conditions:
  - u(0) = 0
exact: t^(3/2)/gamma(5/2)
method:
  basis: hat
  size: 2^J + 1
  scheme: collocation
  expand: derivative
  operators: matrix
  fit: interpolation
