title: Example 1, a cubic equation
domain:
  s: [0, 1]
  t: [0, 1]
parameters:
  m: 4
equations:
  - u(s,t) = exp(s+t+4) + exp(5*s+t) - exp(5*s+t+4) + integral(integral(16*exp(s+t+x+y)*u(x,y)^3, y, 0, 1), x, 0, s)
exact: exp(s+t)
method:
  basis: triangular-2d
  size: 2*m
  scheme: matching
