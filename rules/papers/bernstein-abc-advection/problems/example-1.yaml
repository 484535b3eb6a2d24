title: Example 1, a travelling Gaussian pulse
note: The solution under exact is that for g = 1 only. The tables take g from 0.9 to 0.99.
domain:
  x: [0, 1]
  t: [0, 1]
parameters:
  g: 1
  lam: 0.25
  kap: 0.1
  m: 4
equations:
  - abc(z(x,t), t, g, 1 - g + g/gamma(g)) + lam*diff(z(x,t), x) = kap*diff(z(x,t), x, 2)
conditions:
  - z(x,0) = exp(-(x - lam)^2/(4*kap))
  - z(0,t) = exp(-((1+t)*lam)^2/(4*kap*(1+t)))/sqrt(1+t)
  - z(1,t) = exp(-(1 - (1+t)*lam)^2/(4*kap*(1+t)))/sqrt(1+t)
exact: exp(-(x - (1+t)*lam)^2/(4*kap*(1+t)))/sqrt(1+t)
method:
  basis: bernstein
  size: m + 1
  scheme: matching
  expand: derivative
  integration: repeated
