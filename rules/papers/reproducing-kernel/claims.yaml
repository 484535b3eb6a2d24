assume: 0 < alpha < 1, 1 < beta < 2, tau > 0
define:
  b(j): (j+1)^(1-alpha) - j^(1-alpha)
  K(x, y): ((x*y)^beta + integral((x-s)^beta*(y-s)^beta, s, 0, min(x, y)))/gamma(beta+1)^2
  # The derivative (2.8), for x <= y and for x > y.
  after(y): y^beta/gamma(beta+1) + y^(beta+1)/gamma(beta+2)
  before(x, y): after(y) - (y-x)^(beta+1)/gamma(beta+2)
claims:
  - id: eq-2.2
    place: (2.2)
    title: The L1 formula is the Caputo derivative of the piecewise linear interpolant
    for: { n: 1..6 }
    define:
      u: "[u0, u1, u2, u3, u4, u5, u6]"
    identity: >-
      sum((u(k+1) - u(k))/tau*integral((n*tau - s)^(-alpha), s, k*tau, (k+1)*tau), k, 0, n-1)/gamma(1-alpha)
      = (u(n) - b(n-1)*u(0) - sum((b(j-1) - b(j))*u(n-j), j, 1, n-1))/(gamma(2-alpha)*tau^alpha)

  - id: eq-2.3
    place: (2.3)
    title: The L1 weights are positive and fall
    expect: agrees
    for: { j: 1..8 }
    inequality: 0 < b(j) < b(j-1)

  - id: eq-2.3-sum
    place: (2.3)
    title: The weights of the history add up to 1
    for: { n: 1..8 }
    identity: sum(b(j-1) - b(j), j, 1, n-1) + b(n-1) = 1

  - id: reproducing
    place: Lemma 2.1, with (2.8)
    title: The kernel reproduces x^(beta + k)
    assume: 1 < beta < 2, 0 < y < 1
    for: { k: 0..4 }
    define:
      Du(x): caputo(x^(beta+k), x, beta)
    identity: Du(0)*before(0, y) + integral(Du'(s)*diff(before(s, y), s), s, 0, y) = y^(beta+k)

  - id: eq-2.7-diagonal
    place: (2.7), (2.8)
    title: The fractional integral of (2.8) is the kernel, for x = y
    assume: 1 < beta < 2, 0 < y < 1
    identity: integral((y-s)^(beta-1)*before(s, y), s, 0, y)/gamma(beta) = K(y, y)

  - id: eq-2.7
    place: (2.7), (2.8)
    title: The fractional integral of (2.8) is the kernel, for x < y and x > y
    assume: []
    for: { beta: [6/5, 9/5], x: [2/5, 9/10], y: [7/10] }
    identity: >-
      rlint(after(y), x, beta) - integral((x-s)^(beta-1)*(after(y) - before(s, y)), s, 0, min(x, y))/gamma(beta) = K(x, y)
    expect: agrees

  - id: eq-2.4
    place: (2.4), (2.12)-(2.14)
    title: The equations of a step hold for t*x^2, which L1 and the trial space represent exactly
    for: { n: 1..5 }
    define:
      u(x, t): t*x^2
      f(x, t): caputo(u(x, t), t, alpha) - a*caputo(u(x, t), x, beta)
      alpha0: gamma(2-alpha)*tau^alpha
    identity: >-
      n*tau*(x^2 - alpha0*a*2*x^(2-beta)/gamma(3-beta))
      = b(n-1)*u(x, 0) + sum((b(j-1) - b(j))*u(x, (n-j)*tau), j, 1, n-1) + alpha0*f(x, n*tau)

  - id: subspace
    place: After Theorem 2.1
    title: The polynomial trial functions lie in the space W
    assume: 1 < beta < 3/2
    define:
      u(x): c0 + c1*x^2
    identity:
      - u(0) = 0
      - u'(0) = 0
      - integral(diff(caputo(u(x), x, beta), x)^2, x, 0, 1) = 4*c1^2/((3 - 2*beta)*gamma(2-beta)^2)
    misprint: { printed: the span of 1 and x^2 lies in W, correct: "1 does not, and x^2 only for beta < 3/2" }
    corrected:
      define:
        u(x): c1*x^2

  - id: eq-3.11-first
    place: (3.11), first equality
    title: Half of the derivative moves to the other factor
    define:
      u(x): x^2*(1-x)^2
    identity: >-
      integral(caputo(u(x), x, beta)*u(x), x, 0, 1)
      = integral(caputo(u(x), x, beta/2)*rightcaputo(u(x), x, beta/2), x, 0, 1)

  - id: eq-3.11
    place: Lemma 3.5, (3.11)
    title: The energy identity, for x^2 (1-x)^2 and beta = 3/2
    assume: []
    parameters: { beta: 3/2 }
    define:
      u(x): x^2*(1-x)^2
      energy: integral(caputo(u(x), x, beta)*u(x), x, 0, 1)
    identity: energy = cos(beta*pi/2)*integral(caputo(u(x), x, beta)^2, x, 0, 1)
    misprint:
      printed: the norm of the derivative of order beta, on [0, 1]
      correct: order beta/2, on the whole half line, with u extended by zero
    corrected:
      expect: agrees
      define:
        half(x): caputo(u(x), x, beta/2)
        # Beyond 1, the polynomial's continuation is taken away.
        continuation(s): caputo(u(1 + s), s, beta/2)
      identity: >-
        energy = cos(beta*pi/2)*(integral(half(x)^2, x, 0, 1) + integral((half(1 + s) - continuation(s))^2, s, 0, inf))

  - id: example-1
    place: Example 4.1
    problem: problems/example-1-printed.yaml
    parameters: { alpha: alpha }
    assume: 0 < alpha < 1
    misprint:
      printed: f = 3 x^2 (2x-1) exp(-t), which is right for alpha = 1 only
      correct: f = x^2 (5x-2) exp(-t) - x^2 (1-x) t^(1-alpha) E_(1,2-alpha)(-t)
    corrected: { problem: problems/example-1.yaml }

  - id: example-2
    place: Example 4.2
    problem: problems/example-2.yaml
    parameters: { alpha: alpha }
    assume: 0 < alpha < 1

  - id: example-3
    place: Example 4.3
    problem: problems/example-3.yaml
    parameters: { alpha: alpha }
    assume: 0 < alpha < 1

  - id: example-4
    place: Example 4.4
    problem: problems/example-4.yaml
    parameters: { alpha: alpha, beta: beta }
    assume: 0 < alpha < 1, 1 < beta < 2
