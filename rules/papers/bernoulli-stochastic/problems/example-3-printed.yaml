title: Logistic growth with multiplicative noise, as printed
note: The integrand of the stated solution has t for s.
domain:
  t: [0, 1]
equations:
  - u(t) = 1/2 + integral(u(s)*(1 - u(s)), s, 0, t) + ito(u(s), s, 0, t)
exact: exp(t/2 + W(t))/(2 + integral(exp(t/2 + W(t)), s, 0, t))
method:
  ito: two-point
  basis: bernoulli
  size: 6
