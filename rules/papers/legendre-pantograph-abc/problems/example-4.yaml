title: Pantograph equation
note: The exact solution is that of alpha = 1.
domain:
  t: [0, 1]
parameters:
  alpha: 1
  M: 10
define:
  AB: 1 - alpha + alpha/gamma(alpha)
equations:
  - abc(u(t), t, alpha, AB) = -u(t) + 0.1*u(0.2*t) - 0.1*exp(-0.2*t)
conditions:
  - u(0) = 1
exact: exp(-t)
method:
  basis: legendre
  size: M + 1
  scheme: collocation
  nodes: (k + 1)/(size + 1)
  expand: derivative
  operators: matrix
  products: interpolation
