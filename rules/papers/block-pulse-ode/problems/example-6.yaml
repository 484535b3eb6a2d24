title: Equation of order 35
domain:
  t: [-5, -4]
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
  - x(-5) = exp(-5) - sin(5)
  - x'(-5) = exp(-5) + cos(5)
  - x''(-5) = exp(-5) + sin(5)
  - diff(x(-5), t, 3) = exp(-5) - cos(5)
  - diff(x(-5), t, 4) = exp(-5) - sin(5)
  - diff(x(-5), t, 5) = exp(-5) + cos(5)
  - diff(x(-5), t, 6) = exp(-5) + sin(5)
  - diff(x(-5), t, 7) = exp(-5) - cos(5)
  - diff(x(-5), t, 8) = exp(-5) - sin(5)
  - diff(x(-5), t, 9) = exp(-5) + cos(5)
  - diff(x(-5), t, 10) = exp(-5) + sin(5)
  - diff(x(-5), t, 11) = exp(-5) - cos(5)
  - diff(x(-5), t, 12) = exp(-5) - sin(5)
  - diff(x(-5), t, 13) = exp(-5) + cos(5)
  - diff(x(-5), t, 14) = exp(-5) + sin(5)
  - diff(x(-5), t, 15) = exp(-5) - cos(5)
  - diff(x(-5), t, 16) = exp(-5) - sin(5)
  - diff(x(-5), t, 17) = exp(-5) + cos(5)
  - diff(x(-5), t, 18) = exp(-5) + sin(5)
  - diff(x(-5), t, 19) = exp(-5) - cos(5)
  - diff(x(-5), t, 20) = exp(-5) - sin(5)
  - diff(x(-5), t, 21) = exp(-5) + cos(5)
  - diff(x(-5), t, 22) = exp(-5) + sin(5)
  - diff(x(-5), t, 23) = exp(-5) - cos(5)
  - diff(x(-5), t, 24) = exp(-5) - sin(5)
  - diff(x(-5), t, 25) = exp(-5) + cos(5)
  - diff(x(-5), t, 26) = exp(-5) + sin(5)
  - diff(x(-5), t, 27) = exp(-5) - cos(5)
  - diff(x(-5), t, 28) = exp(-5) - sin(5)
  - diff(x(-5), t, 29) = exp(-5) + cos(5)
  - diff(x(-5), t, 30) = exp(-5) + sin(5)
  - diff(x(-5), t, 31) = exp(-5) - cos(5)
  - diff(x(-5), t, 32) = exp(-5) - sin(5)
  - diff(x(-5), t, 33) = exp(-5) + cos(5)
  - diff(x(-5), t, 34) = exp(-5) + sin(5)
exact: exp(t) + sin(t)
method:
  basis: block-pulse
  size: m
  integration: repeated
  data: projection
