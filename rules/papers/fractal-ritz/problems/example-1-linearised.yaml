title: Example 1, a polynomial solution with its reaction moved into the source
note: The reaction is taken at the exact solution, where it cancels against the source. This linear problem gives the published errors.
domain:
  x: [0, 1]
  t: [0, 1]
parameters:
  alpha: 0.65
  beta: 0.35
  theta: 0.5
  mu: 1.85
  m: 2
define:
  M(a): 1 - a + a/gamma(a)
  T(p, t): M(alpha)*p!/(beta*(1-alpha))*t^(p+1-beta)*mittag(alpha, p+1, -alpha*t^alpha/(1-alpha))
  A(p, x): M(theta)*p!/(1-theta)*x^p*mittag(theta, p+1, -theta*x^theta/(1-theta))
  C(p, x): p!/gamma(p+1-mu)*x^(p-mu)
  ue(x, t): 100*x^4*t^4*(1-x)*(1-t)
  f(x, t): >-
    100*(x^4 - x^5)*(T(4, t) - T(5, t)) - 100*(t^4 - t^5)*(A(4, x) - A(5, x) + C(4, x) - C(5, x))
    - sin(ue(x, t)) - sin(2*ue(x, t))
equations:
  - fractal(u(x,t), t, alpha, beta) = abc(u(x,t), x, theta, M(theta)) + caputo(u(x,t), x, mu) + sin(ue(x, t)) + sin(2*ue(x, t)) + f(x, t)
conditions:
  - u(x,0) = 0
  - diff(u(x,0), t) = 0
  - u(0,t) = 0
  - u(1,t) = 0
exact: ue(x, t)
method:
  basis: legendre-2d
  size: m + 1
  scheme: galerkin
  test: legendre-2d
