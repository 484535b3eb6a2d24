title: Example 4, Gaussian decay on the real line
note: The method is the repaired one, with exact derivatives of the basis. As printed it does not converge; see the tables.
domain:
  x: [-inf, inf]
  t: [0, 1]
parameters:
  alpha: 0.8
  lam: 1
  gam: 1
  s: 30
  m: 15
define:
  f(x, t): >-
    -t^(2-alpha)*mittag(2, 3-alpha, -t^2)*exp(-5*x^2)
    + cos(t)*(10*gam*(1 - 10*x^2) - 10*lam*x)*exp(-5*x^2)
equations:
  - caputo(u(x,t), t, alpha) + lam*diff(u(x,t), x) - gam*diff(u(x,t), x, 2) = f(x, t)
conditions:
  - u(x,0) = exp(-5*x^2)
  - u(-inf,t) = 0
  - u(inf,t) = 0
exact: cos(t)*exp(-5*x^2)
method:
  basis: tensor(mapped-legendre, chebyshev-cardinal)
  size: [s + 1, m + 1]
  scheme: collocation
  nodes: chebyshev
  map: tanh
  operators: exact
