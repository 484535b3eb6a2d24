title: Linear pantograph Volterra equation with an exponential solution
note: The exact solution is that of alpha = 1. Here the factor exp(t) of the kernel is sampled; example-3-projected.yaml projects it, as the paper does.
domain:
  t: [0, 1]
parameters:
  alpha: 1
  M: 7
define:
  AB: 1 - alpha + alpha/gamma(alpha)
equations:
  - abc(u(t), t, alpha, AB) = u(t)/2 + u(t/4) + 1/2 - t/4*exp(t/4) + t^2/32 - exp(3*t)/2 + exp(2*t) + integral(exp(t+s)*u(s), s, 0, t) + integral(s*u(s), s, 0, t/4)
conditions:
  - u(0) = 0
exact: exp(t) - 1
method:
  basis: legendre
  size: M + 1
  scheme: collocation
  nodes: (k + 1)/(size + 1)
  expand: derivative
  operators: matrix
  products: interpolation
