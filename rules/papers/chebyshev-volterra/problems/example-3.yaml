title: Volterra equation with the nonlinearity u^2 + u
domain:
  t: [0, 1]
equations:
  - u(t) = 3/2 - exp(-2*t)/2 - integral(u(s)^2 + u(s), s, 0, t)
exact: exp(-t)
