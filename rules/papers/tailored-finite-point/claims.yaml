assume: 0 < g < 1, tau > 0, h > 0, eps > 0
define:
  w: { weights: grunwald(g) }
  a(k): (k+1)^(1-g) - k^(1-g)
  # One variable: the weight of each neighbour by (2.9), where A is that of the centre.
  side: -A/(exp(h/eps) + exp(-h/eps))
  # Two variables: the left side of (3.17) at the origin, and the corrected factor of its right side.
  P: p*h/(2*eps^2)
  Q: q*h/(2*eps^2)
  m: sqrt(p^2 + q^2)/(2*eps^2)
  C: 4*cosh(m*h/2)^2
  Su: u(0, 0) - (exp(-P)*u(h, 0) + exp(P)*u(-h, 0) + exp(-Q)*u(0, h) + exp(Q)*u(0, -h))/C
  R: 2*h*(p*sinh(P) + q*sinh(Q))/((p^2 + q^2)*C)
claims:
  - id: mesh
    place: Section 2
    title: The last node is the right end
    for: { NX: 1..4 }
    identity: L1 + NX*(L2 - L1)/(NX + 1) = L2
    misprint: { printed: h = (L_2 - L_1)/(NX + 1), correct: h = (L_2 - L_1)/NX }
    corrected:
      identity: L1 + NX*(L2 - L1)/NX = L2

  - id: eq-2.9
    place: (2.8), (2.9)
    title: The three-point weights
    define:
      stencil: { weights: "exponential(1/eps, h)" }
    identity: [A*stencil(0) = side, A*stencil(1) = side]

  - id: eq-2.10
    place: (2.4), (2.10)
    title: The stencil as a second derivative, on 1, x and the local space
    define:
      u(x): c0 + c1*x + c2*exp(x/eps) + c3*exp(-x/eps)
    identity: side*u(x-h) + A*u(x) + side*u(x+h) = u''(x)
    misprint:
      printed: the stencil is u_xx, with alpha_j left open
      correct: it is u_xx - u/eps^2, for alpha_j = -1/(eps^2 (1 - sech(h/eps)))
    corrected:
      define:
        A: -1/(eps^2*(1 - sech(h/eps)))
      identity: side*u(x-h) + A*u(x) + side*u(x+h) = u''(x) - u(x)/eps^2

  - id: eq-2.11
    place: (2.11)
    title: The Grunwald-Letnikov weights
    reconstructed: true
    for: { k: 0..8 }
    identity: w(k) = (-1)^k*binomial(g, k)

  - id: eq-2.12
    place: (2.12), (2.14), (2.21)
    title: The convection term, for a quadratic and with the exact u_xx
    define:
      u(x, t): t*(c0 + c1*x + c2*x^2)
      f: caputo(u(x, t), t, g) - eps*diff(u(x, t), x, 2) + p*diff(u(x, t), x)
      convection: p*(u(x+h, t) - u(x-h, t))/(2*h)
    identity: caputo(u(x, t), t, g) = eps*diff(u(x, t), x, 2) + convection + f
    misprint: { printed: +p (u_(j+1) - u_(j-1))/(2h) on the right, correct: a minus }
    corrected:
      identity: caputo(u(x, t), t, g) = eps*diff(u(x, t), x, 2) - convection + f

  - id: eq-2.14
    place: (2.14)
    title: The matrix form against the right side of (2.12) as printed, for NX = 4
    define:
      u: "[u0, u1, u2, u3, u4]"
      f: "[f0, f1, f2, f3, f4]"
      side: A1
      row(j): eps*(side*u(j-1) + A*u(j) + side*u(j+1)) + p*(u(j+1) - u(j-1))/(2*h) + f(j)
      lower: eps*side - p/(2*h)
      upper: eps*side + p/(2*h)
      F: "[f1 + u0/(eps*side), f2, f4 + u4/(eps*side)]"
      right: "[[eps*A, upper, 0], [lower, eps*A, upper], [0, lower, eps*A]]*[u1, u2, u3] + F"
    for: { j: 1..3 }
    identity: row(j) = right(j-1)
    misprint:
      printed: the boundary values divided by eps alpha, and f_NX last
      correct: multiplied by the entries beside the diagonal, and f_(NX-1) last
    corrected:
      define:
        F: "[f1 + lower*u0, f2, f3 + upper*u4]"

  - id: eq-2.20
    place: (2.20)
    title: The L1 formula is the Caputo derivative of the piecewise linear interpolant
    for: { n: 1..6 }
    define:
      u: "[u0, u1, u2, u3, u4, u5, u6]"
    identity: >-
      sum((u(k+1) - u(k))/tau*integral((n*tau - s)^(-g), s, k*tau, (k+1)*tau), k, 0, n-1)/gamma(1-g)
      = tau^(-g)/gamma(2-g)*(u(n) - sum((a(n-k-1) - a(n-k))*u(k), k, 1, n-1) - a(n-1)*u(0))

  - id: eq-2.21
    place: (2.21), (2.22), (3.19), (4.17), (4.21)
    title: The L1 formula is exact for u = t
    for: { n: 1..4 }
    define:
      prefactor: tau^g
    identity: at(caputo(t, t, g), t, n*tau) = prefactor/gamma(2-g)*(a(0)*n*tau - sum((a(n-k-1) - a(n-k))*k*tau, k, 1, n-1))
    misprint: { printed: tau^gamma, correct: tau^(-gamma) }
    corrected:
      define: { prefactor: tau^(-g) }

  - id: eq-3.7
    place: (3.6), (3.7)
    title: The transform removes the convection and the source
    define:
      v: exp(k*x + l*y)
      E: exp((p*x + q*y)/(2*eps^2))
      u: v*E + f*(p*x + q*y)/(p^2 + q^2)
    identity: >-
      -eps^2*(diff(u, x, 2) + diff(u, y, 2)) + p*diff(u, x) + q*diff(u, y) - f
      = E*(-eps^2*(diff(v, x, 2) + diff(v, y, 2)) + (p^2 + q^2)/(4*eps^2)*v)

  - id: eq-3.16
    place: (3.14)-(3.16)
    title: The five-point weights
    assume: h > 0, mu > 0
    for: { k: 0..3 }
    define:
      stencil: { weights: "exponential-2d(mu, h)" }
    identity:
      - stencil(k) = -1/(exp(mu*h) + exp(-mu*h) + 2)
      - stencil(k) = -1/(4*cosh(mu*h/2)^2)
      - cosh(mu*h/2)^2/sinh(mu*h/2)^2*stencil(k) = -1/(4*sinh(mu*h/2)^2)

  - id: eq-3.17-left
    place: (3.17), left side
    title: The stencil annihilates the four transformed exponentials
    note: The text has u_ij in the argument of cosh, which is read as mu_ij.
    define:
      u(x, y): exp((p*x + q*y)/(2*eps^2))*(c1*exp(m*x) + c2*exp(-m*x) + c3*exp(m*y) + c4*exp(-m*y))
    identity: Su = 0

  - id: eq-3.17
    place: (3.17), right side
    title: The stencil on the particular solution for f = 1
    define:
      u(x, y): (p*x + q*y)/(p^2 + q^2)
    identity: Su = h/(8*cosh(m*h/2)^2)*((exp(P) - exp(-P))/p^2 + (exp(Q) - exp(-Q))/q^2)
    misprint: { printed: sinh(P)/p^2 + sinh(Q)/q^2, correct: 2 (p sinh(P) + q sinh(Q))/(p^2 + q^2) }
    corrected:
      identity: Su = R

  - id: eq-3.18
    place: (3.18), (3.19)
    title: The scheme at the origin, for a solution on which the stencil is exact
    note: The paper gives no rule for the split F = f + fbar. Its scheme holds only if fbar is the unknown time derivative.
    define:
      profile(x, y): exp((p*x + q*y)/(2*eps^2) + m*x) + (p*x + q*y)/(p^2 + q^2)
      u(x, y): t*profile(x, y)
      Dt: caputo(u(0, 0), t, g)
      steady: -eps^2*(diff(u(x, y), x, 2) + diff(u(x, y), y, 2)) + p*diff(u(x, y), x) + q*diff(u(x, y), y)
      F: Dt + at(at(steady, x, 0), y, 0)
    identity: Dt + Su = R*(F - fbar) + fbar
    misprint: { printed: "D_t u + S u = R f + fbar, where F = f + fbar", correct: R D_t u + S u = R F }
    corrected:
      identity: R*Dt + Su = R*F

  - id: grunwald-bounds
    place: Proof of Theorem 1
    title: Bounds on the Grunwald-Letnikov weights
    note: All the weights add up to 0, so the tail of -w from n on is the sum of the first n.
    for: { n: 1..8 }
    inequality:
      - 0 < -w(n) <= g*(2/(n+1))^(g+1)
      - sum(w(k), k, 0, n-1) > (1-g)/5*(2/n)^g

  - id: eq-4.4
    place: Theorem 2, (4.4)
    title: The bound after one step from zero data, for p = f = tau = 1 and three inner nodes
    note: The paper leaves alpha_j open; here it is -2/h^2.
    assume: []
    parameters: { g: 1/10, h: 1/4, eps: 1e-5 }
    define:
      A: -2/h^2
      stencil: "[-eps*side + 1/(2*h), -eps*A, -eps*side - 1/(2*h)]"
      space: matrix(if(abs(j - i) <= 1, stencil(j - i + 1), 0), i, j, 3, 3)
      u: inverse(identity(3)/gamma(2-g) + space)*[1, 1, 1]
    for: { j: 0..2 }
    inequality: abs(u(j)) <= gamma(1-g)
    misprint:
      printed: the bound is stated for (2.21), with central convection
      correct: it needs a monotone stencil, such as the exponentially fitted one
    corrected:
      define:
        stencil: { weights: "fitted(1, eps, h)" }

  - id: eq-4.5
    place: (4.5)
    title: The L1 weights fall, and are bounded below
    expect: agrees
    for: { n: 1..8 }
    inequality: [a(n) < a(n-1), a(n-1) > (1-g)*n^(-g)]

  - id: eq-4.7
    place: (4.7), and likewise (4.8)
    title: Summation by parts, on three inner nodes of one line
    note: c is cosh(mu*h/2) and r is exp(p*h/(2*eps^2)).
    assume: c > 1, r > 0
    define:
      u: "[0, u1, u2, u3, 0]"
      v: "[0, v1, v2, v3, 0]"
      back(previous, here, r): (c^2*here - r*previous)/(2*c)
      second(previous, here, next, r): ((next/r - c^2*here)/(2*c) - back(previous, here, r))/(2*c)
      left: 4*c^2*sum(-second(u(i-1), u(i), u(i+1), r)*v(i), i, 1, 3)
    identity: left = 4*c^2*sum(back(u(i-1), u(i), r)*back(v(i-1), v(i), r), i, 1, 3)
    misprint:
      printed: "(-delta_x^2 u, v) = (u, v)_(1,x), which is symmetric"
      correct: "(-delta_x^2 u, v) = (u, -delta_x^2 v) with -p for p on the right"
    corrected:
      identity: left = 4*c^2*sum(-second(v(i-1), v(i), v(i+1), 1/r)*u(i), i, 1, 3)

  - id: example-1
    place: Example 1
    problem: problems/example-1.yaml
    parameters: { g: g, eps: eps }
    assume: 0 < g < 1, eps > 0

  - id: example-2
    place: Example 2
    problem: problems/example-2.yaml
    parameters: { g: g, eps2: eps2 }
    assume: 0 < g < 1, eps2 > 0
    reconstructed: true
