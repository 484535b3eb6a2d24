title: Example 2, an exponential solution
note: The solution under exact is that for g = 1 only. These parameters give Tables 3 and 4; the text states lam = 1 and b = 0.2.
domain:
  x: [0, 1]
  t: [0, 1]
parameters:
  g: 1
  lam: -0.1
  kap: 0.1
  a: 1
  b: 0.1
  m: 4
define:
  c: (-lam + sqrt(lam^2 + 4*kap*b))/(2*kap)
equations:
  - abc(z(x,t), t, g, 1 - g + g/gamma(g)) + lam*diff(z(x,t), x) = kap*diff(z(x,t), x, 2)
conditions:
  - z(x,0) = a*exp(-c*x)
  - z(0,t) = a*exp(b*t)
  - z(1,t) = a*exp(b*t - c)
exact: a*exp(b*t - c*x)
method:
  basis: bernstein
  size: m + 1
  scheme: matching
  expand: derivative
  integration: repeated
