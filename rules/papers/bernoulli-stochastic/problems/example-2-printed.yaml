title: Black-Scholes model, as printed
note: The stated solution lacks the factor X0.
domain:
  t: [0, 1]
parameters:
  lambda: -100
  mu: 10
  X0: 1/2
equations:
  - u(t) = X0 + integral(lambda*u(s), s, 0, t) + ito(mu*u(s), s, 0, t)
exact: exp((lambda - mu^2/2)*t + mu*W(t))
method:
  ito: two-point
  basis: bernoulli
  size: 10
