title: The problem whose errors are those of Table 3
note: It is not in the paper, and was inferred from the digits of the table. It is Example 3 without its factors in t and y.
domain:
  s: [0, 1]
  t: [0, 1]
parameters:
  m: 4
equations:
  - u(s,t) = s^2 - s^3/3 + integral(integral(u(x,y), y, 0, 1), x, 0, s)
exact: s^2
method:
  basis: triangular-2d
  size: 2*m
  scheme: matching
