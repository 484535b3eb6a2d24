title: Stochastic equation solved by an inverse cotangent
note: The inverse cotangent is written as pi/2 - atan, the branch that is continuous at 0.
domain:
  t: [0, 1]
parameters:
  a: 1/8
  X0: pi/32
equations:
  - u(t) = X0 + a^2*integral(cos(u(s))*sin(u(s))^3, s, 0, t) - a*ito(sin(u(s))^2, s, 0, t)
exact: pi/2 - atan(a*W(t) + cot(X0))
method:
  ito: two-point
  basis: bernoulli
  size: 4
