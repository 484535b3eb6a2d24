title: Quadratic Volterra equation with an error function in its source
note: The root signs are restored. The paper states no interval; this one gives its errors.
domain:
  t: [0, 1]
parameters:
  N: 8
define:
  f(t): t*exp(-t^2) + (4*t*exp(-2*t^2) - sqrt(2*pi)*erf(sqrt(2)*t))/4
equations:
  - u(t) = f(t) + 4*integral(u(s)^2, s, 0, t)
exact: t*exp(-t^2)
method:
  basis: chebyshev
  size: N + 1
  scheme: tau
  operators: matrix
  data: projection
  products: matrix
