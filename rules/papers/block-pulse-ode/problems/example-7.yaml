title: Equation of order 35 on a longer interval
note: The coefficient T has a pole at t = pi^2/4, and no mean on that cell, so the data are sampled at the midpoints.
domain:
  t: [0, 5]
parameters:
  m: 64
define:
  T(t): tan(sqrt(abs(t)))
  S(t): t^2*sin(t^2)
  C(t): cos(sqrt(t^4 + 1))
  b(t): exp(t)*(1 + T(t) + S(t) + C(t)) + sin(t)*(T(t) + C(t)) - cos(t)*(1 + S(t))
equations:
  - diff(x(t), t, 35) + T(t)*diff(x(t), t, 20) + S(t)*diff(x(t), t, 11) + C(t)*x(t) = b(t)
conditions:
  - x(0) = 1
  - x'(0) = 2
  - x''(0) = 1
  - diff(x(0), t, 3) = 0
  - diff(x(0), t, 4) = 1
  - diff(x(0), t, 5) = 2
  - diff(x(0), t, 6) = 1
  - diff(x(0), t, 7) = 0
  - diff(x(0), t, 8) = 1
  - diff(x(0), t, 9) = 2
  - diff(x(0), t, 10) = 1
  - diff(x(0), t, 11) = 0
  - diff(x(0), t, 12) = 1
  - diff(x(0), t, 13) = 2
  - diff(x(0), t, 14) = 1
  - diff(x(0), t, 15) = 0
  - diff(x(0), t, 16) = 1
  - diff(x(0), t, 17) = 2
  - diff(x(0), t, 18) = 1
  - diff(x(0), t, 19) = 0
  - diff(x(0), t, 20) = 1
  - diff(x(0), t, 21) = 2
  - diff(x(0), t, 22) = 1
  - diff(x(0), t, 23) = 0
  - diff(x(0), t, 24) = 1
  - diff(x(0), t, 25) = 2
  - diff(x(0), t, 26) = 1
  - diff(x(0), t, 27) = 0
  - diff(x(0), t, 28) = 1
  - diff(x(0), t, 29) = 2
  - diff(x(0), t, 30) = 1
  - diff(x(0), t, 31) = 0
  - diff(x(0), t, 32) = 1
  - diff(x(0), t, 33) = 2
  - diff(x(0), t, 34) = 1
exact: exp(t) + sin(t)
method:
  basis: block-pulse
  size: m
  integration: repeated
  scheme: collocation
