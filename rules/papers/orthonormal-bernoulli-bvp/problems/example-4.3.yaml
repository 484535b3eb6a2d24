title: Second-order initial value problem forced by the tangent
domain:
  t: [0, 1]
equations:
  - u''(t) - 5*u'(t) + 2*u(t) = tan(t)
conditions:
  - u(0) = 0
  - u'(0) = 0
