title: Pantograph equation
note: The exact solution is that of alpha = 1.
domain:
  t: [0, 1]
parameters:
  alpha: 1
define:
  AB: 1 - alpha + alpha/gamma(alpha)
equations:
  - abc(u(t), t, alpha, AB) = -u(t) + 0.1*u(0.2*t) - 0.1*exp(-0.2*t)
conditions:
  - u(0) = 1
exact: exp(-t)
