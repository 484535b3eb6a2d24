title: Linear pantograph Volterra equation with a logarithmic solution
note: The exact solution is that of alpha = 1.
domain:
  t: [0, 1]
parameters:
  alpha: 1
  M: 7
define:
  AB: 1 - alpha + alpha/gamma(alpha)
equations:
  - abc(u(t), t, alpha, AB) = u(t) - 1/2*log(1+t/2)*u(t/2) + 1/(1+t) - log(1+t)*(t/2*log(1+t) + 1) + integral(t/(1+s)*u(s), s, 0, t) + integral(u(s)/(1+s), s, 0, t/2)
conditions:
  - u(0) = 0
exact: log(1 + t)
method:
  basis: legendre
  size: M + 1
  scheme: collocation
  nodes: (k + 1)/(size + 1)
  expand: derivative
  operators: matrix
  products: interpolation
