title: Kirchhoff beam on elastic bearings
note: The constants of the last two conditions have the signs that the stated solution needs.
domain:
  t: [0, 1]
parameters:
  N: 15
  Tol: 1e-11
equations:
  - u''''(t) - u''(t) - 2*integral(u'(s)^2, s, 0, 1)*u''(t) = -107/35*t^2 + 214/105*t + 6
conditions:
  - u'(0) = 0
  - u'(1) = 0
  - u'''(0) = 24*u(0) - 8
  - u'''(1) = -24*u(1) + 8
exact: t^4/4 - t^3/3 + 1/4
method:
  basis: bernoulli
  size: N + 1
  nodes: k/(size - 1)
  iteration: fixed-point
  tolerance: Tol
  monitor: 2*integral(u'(s)^2, s, 0, 1)
