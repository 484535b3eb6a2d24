title: Stochastic equation solved by a tangent
domain:
  t: [0, 1]
parameters:
  a: 0.001
  X0: 1
equations:
  - u(t) = X0 + a^2*integral(u(s)*(1 + u(s)^2), s, 0, t) + a*ito(1 + u(s)^2, s, 0, t)
exact: tan(a*W(t) + atan(X0))
method:
  ito: two-point
  basis: bernoulli
  size: 6
