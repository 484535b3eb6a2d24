title: Fractional Riccati equation (50)
note: The exact solution is that of alpha = 1.
domain:
  t: [0, 1]
parameters:
  alpha: 1
  J: 6
equations:
  - caputo(u(t), t, alpha) = 2*u(t) - u(t)^2 + 1
conditions:
  - u(0) = 0
exact: 1 + sqrt(2)*tanh(sqrt(2)*t + log((sqrt(2)-1)/(sqrt(2)+1))/2)
method:
  basis: hat
  size: 2^J + 1
  scheme: collocation
  expand: derivative
  operators: matrix
  fit: interpolation
