title: Hinged Kirchhoff beam under a uniform load
note: The integral has the factor 1 here, where (1.1) has 2/L.
domain:
  t: [0, 1]
parameters:
  N: 15
  Tol: 1e-10
equations:
  - u''''(t) - u''(t) - integral(u'(s)^2, s, 0, 1)*u''(t) = 1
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
  monitor: integral(u'(s)^2, s, 0, 1)
