title: Nonlinear pantograph Volterra equation with a quadratic solution
note: The exact solution is that of alpha = 1. The bracket around 1 + t^2/4 is restored.
domain:
  t: [0, 1]
parameters:
  alpha: 1
  M: 7
define:
  AB: 1 - alpha + alpha/gamma(alpha)
equations:
  - abc(u(t), t, alpha, AB) = u(t/2) - (1 + t^2/4) - t^4/64 + t^5/80 - t^6/384 + t*(3 - exp(t^2-t)/2 - sqrt(pi)*erfi(1/2)/(4*exp(1/4))) + sqrt(pi)*t*erfi(1/2-t)/(4*exp(1/4)) + integral(t*s*exp(u(s)), s, 0, t) + integral(s*u(s)^2, s, 0, t/2)
conditions:
  - u(0) = 0
exact: t^2 - t
method:
  basis: legendre
  size: M + 1
  scheme: collocation
  nodes: (k + 1)/(size + 1)
  expand: derivative
  operators: matrix
  products: interpolation
