title: Hinged Kirchhoff beam under a sinusoidal load
domain:
  t: [0, pi]
equations:
  - u''''(t) - 2*u''(t) - 2/pi*integral(u'(s)^2, s, 0, pi)*u''(t) = -4*sin(t)
conditions:
  - u(0) = 0
  - u(pi) = 0
  - u''(0) = 0
  - u''(pi) = 0
exact: -sin(t)
