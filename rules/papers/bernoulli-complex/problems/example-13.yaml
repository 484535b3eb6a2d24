title: Second-order complex equation solved by the exponential
domain:
  z: [0, 1+i]
equations:
  - u''(z) + z*u'(z) + z*u(z) = exp(z) + 2*z*exp(z)
conditions:
  - u(0) = 1
  - u'(0) = 1
exact: exp(z)
