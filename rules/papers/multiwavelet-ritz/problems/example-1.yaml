title: Example 1, a polynomial solution
domain:
  x: [0, 1]
  t: [0, 1]
parameters:
  alpha: 0.7
  alpha1: 0.1
  beta: 1.8
  beta1: 0.8
  M: 2
define:
  h(x, t): >-
    2*x^2*(1-x)*t^(2-alpha)/gamma(3-alpha) - x^2*(1-x)*t^(2-alpha1)/gamma(3-alpha1)
    + t^2*(2*x^(3-beta)/gamma(3-beta) - 6*x^(4-beta)/gamma(4-beta))
    - t^2*(2*x^(3-beta1)/gamma(3-beta1) - 6*x^(4-beta1)/gamma(4-beta1))
equations:
  - caputo(u(x,t), t, alpha) = 0.5*caputo(u(x,t), t, alpha1) - x*caputo(u(x,t), x, beta) + x*caputo(u(x,t), x, beta1) + h(x, t)
conditions:
  - u(x,0) = 0
  - u(0,t) = 0
  - u(1,t) = 0
exact: x^2*(1-x)*t^2
method:
  basis: multiwavelet
  size: M
  scheme: galerkin
  test: monomial
