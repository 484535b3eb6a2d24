title: Example 3, a decaying mode
note: The solution under exact is that for g = 1 only. The table takes g = 0.97 and 0.99.
domain:
  x: [0, 1]
  t: [0, 1]
parameters:
  g: 1
  m: 4
equations:
  - abc(z(x,t), t, g, 1 - g + g/gamma(g)) + diff(z(x,t), x) = 0.1*diff(z(x,t), x, 2)
conditions:
  - z(x,0) = exp(5*x)*(0.25*sin(pi*x/2) + cos(pi*x/2))
  - z(0,t) = exp(-5*t/2)*exp(-pi^2*t/40)
  - z(1,t) = 0.25*exp(5*(1 - t/2))*exp(-pi^2*t/40)
exact: exp(5*(x - t/2))*exp(-pi^2*t/40)*(0.25*sin(pi*x/2) + cos(pi*x/2))
method:
  basis: bernstein
  size: m + 1
  scheme: matching
  expand: derivative
  integration: repeated
