title: Second-order complex equation solved by the sine
domain:
  z: [0, 1+i]
equations:
  - u''(z) + z*u'(z) + 2*z*u(z) = 2*z*sin(z) + z*cos(z) - sin(z)
conditions:
  - u(0) = 0
  - u'(0) = 1
exact: sin(z)
