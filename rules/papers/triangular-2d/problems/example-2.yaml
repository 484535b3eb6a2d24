title: Example 2, a linear equation
domain:
  s: [0, 1]
  t: [0, 1]
parameters:
  m: 4
equations:
  - u(s,t) = sin(s) + t - exp(s)/6 + 1/6 + integral(integral((2*y-1)*exp(x)*u(x,y), y, 0, 1), x, 0, s)
exact: sin(s) + t
method:
  basis: triangular-2d
  size: 2*m
  scheme: matching
