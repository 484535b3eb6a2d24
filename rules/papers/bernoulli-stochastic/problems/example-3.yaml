title: Logistic growth with multiplicative noise
domain:
  t: [0, 1]
equations:
  - u(t) = 1/2 + integral(u(s)*(1 - u(s)), s, 0, t) + ito(u(s), s, 0, t)
exact: exp(t/2 + W(t))/(2 + integral(exp(s/2 + W(s)), s, 0, t))
method:
  ito: two-point
  basis: bernoulli
  size: 6
