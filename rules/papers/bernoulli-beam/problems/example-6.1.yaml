title: Hinged Kirchhoff beam under a sinusoidal load
domain:
  t: [0, pi]
parameters:
  N: 15
  Tol: 1e-12
equations:
  - u''''(t) - 2*u''(t) - 2/pi*integral(u'(s)^2, s, 0, pi)*u''(t) = -4*sin(t)
conditions:
  - u(0) = 0
  - u(pi) = 0
  - u''(0) = 0
  - u''(pi) = 0
exact: -sin(t)
method:
  basis: bernoulli
  size: N + 1
  nodes: k*pi/(size - 1)
  iteration: fixed-point
  tolerance: Tol
  monitor: 2/pi*integral(u'(s)^2, s, 0, pi)
