title: Black-Scholes model
domain:
  t: [0, 1]
parameters:
  lambda: -100
  mu: 10
  X0: 1/2
equations:
  - u(t) = X0 + integral(lambda*u(s), s, 0, t) + ito(mu*u(s), s, 0, t)
exact: X0*exp((lambda - mu^2/2)*t + mu*W(t))
method:
  ito: two-point
  basis: bernoulli
  size: 10
