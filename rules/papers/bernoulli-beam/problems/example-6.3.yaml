title: Hinged Kirchhoff beam under a linear load
domain:
  t: [0, 1]
equations:
  - u''''(t) - u''(t) - 2*integral(u'(s)^2, s, 0, 1)*u''(t) = -t
conditions:
  - u(0) = 0
  - u(1) = 0
  - u''(0) = 0
  - u''(1) = 0
