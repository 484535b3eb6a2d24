title: Linear stochastic Volterra equation
domain:
  t: [0, 1/2]
equations:
  - u(t) = 1 + integral(s^2*u(s), s, 0, t) + ito(s*u(s), s, 0, t)
exact: exp(t^3/6 + ito(s, s, 0, t))
method:
  ito: two-point
  basis: bernoulli
  size: 6
