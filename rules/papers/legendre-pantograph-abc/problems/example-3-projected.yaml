title: Linear pantograph Volterra equation with an exponential solution, with the kernel projected in t
note: The exact solution is that of alpha = 1. The paper projects the kernel exp(t + s) in both variables. opmat takes the factor exp(t) out of the integral and would sample it, so its projection E(t) stands here.
domain:
  t: [0, 1]
parameters:
  alpha: 1
  M: 7
define:
  AB: 1 - alpha + alpha/gamma(alpha)
  L(j, x): sum((-1)^(j+m)*binomial(j, m)*binomial(j+m, m)*x^m, m, 0, j)
  E(x): sum((2*j + 1)*integral(exp(r)*L(j, r), r, 0, 1)*L(j, x), j, 0, M)
equations:
  - abc(u(t), t, alpha, AB) = u(t)/2 + u(t/4) + 1/2 - t/4*exp(t/4) + t^2/32 - exp(3*t)/2 + exp(2*t) + integral(E(t)*exp(s)*u(s), s, 0, t) + integral(s*u(s), s, 0, t/4)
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
