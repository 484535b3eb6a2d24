title: Hinged Kirchhoff beam under a linear load
domain:
  t: [0, 1]
parameters:
  N: 15
  Tol: 1e-10
equations:
  - u''''(t) - u''(t) - 2*integral(u'(s)^2, s, 0, 1)*u''(t) = -t
conditions:
  - u(0) = 0
  - u(1) = 0
  - u''(0) = 0
  - u''(1) = 0
method:
  basis: bernoulli
  size: N + 1
  nodes: k/(size - 1)
  iteration: fixed-point
  tolerance: Tol
  monitor: 2*integral(u'(s)^2, s, 0, 1)
