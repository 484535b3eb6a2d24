title: Example 4, a quadratic equation
domain:
  s: [0, 1]
  t: [0, 1]
parameters:
  m: 4
equations:
  - u(s,t) = s^2*exp(2*t) - s^5*t^2/5 + integral(integral(t^2*exp(-4*y)*u(x,y)^2, y, 0, 1), x, 0, s)
exact: s^2*exp(2*t)
method:
  basis: triangular-2d
  size: 2*m
  scheme: matching
