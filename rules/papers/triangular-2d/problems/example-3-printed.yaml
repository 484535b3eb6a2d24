title: Example 3, as printed
domain:
  s: [0, 1]
  t: [0, 1]
parameters:
  m: 4
equations:
  - u(s,t) = s^2*exp(t) - 2*s^3*t^2/3 - integral(integral(t^2*exp(-y)*u(x,y), y, 0, 1), x, 0, s)
exact: s^2*exp(t)
method:
  basis: triangular-2d
  size: 2*m
  scheme: matching
