title: Example 2, a product of sines with an exponential reaction
note: The derivatives of the sine with a Mittag-Leffler kernel have no closed form, so the source keeps them as operators.
domain:
  x: [0, 1]
  t: [0, 1]
parameters:
  alpha: 0.75
  beta: 0.25
  theta: 0.25
  mu: 1.95
  m: 2
define:
  M(a): 1 - a + a/gamma(a)
  f(x, t): >-
    sin(x)*fractal(sin(t), t, alpha, beta) - exp(sin(x)*sin(t))
    - sin(t)*(3*abc(sin(x), x, theta, M(theta)) - 2*x^(3-mu)*mittag(2, 4-mu, -x^2))
equations:
  - fractal(u(x,t), t, alpha, beta) = 3*abc(u(x,t), x, theta, M(theta)) + 2*caputo(u(x,t), x, mu) + exp(u(x,t)) + f(x, t)
conditions:
  - u(x,0) = 0
  - diff(u(x,0), t) = sin(x)
  - u(0,t) = 0
  - u(1,t) = sin(1)*sin(t)
exact: sin(x)*sin(t)
method:
  basis: legendre-2d
  size: m + 1
  scheme: galerkin
  test: legendre-2d
