assume: 0 < alpha < 1, 1 < beta < 2, tau > 0, h > 0
define:
  b(k): (k+1)^(1-alpha) - k^(1-alpha)
  kappa: { weights: riesz(beta) }
claims:
  - id: eq-2
    place: (2)
    title: The L1 formula is the Caputo derivative of the piecewise linear interpolant
    for: { n: 1..6 }
    define:
      u: "[u0, u1, u2, u3, u4, u5, u6]"
    identity: >-
      sum((u(k+1) - u(k))/tau*integral((n*tau - s)^(-alpha), s, k*tau, (k+1)*tau), k, 0, n-1)/gamma(1-alpha)
      = sum(b(n-k-1)*(u(k+1) - u(k)), k, 0, n-1)/(tau^alpha*gamma(2-alpha))

  - id: explicit-weights
    place: Below (3)
    title: The weights as a sum
    for: { l: 0..8 }
    identity: >-
      kappa(l) = (-1)^l*((3*beta-2)/(2*beta))^beta
      *sum(((beta-2)/(3*beta-2))^m*binomial(beta, m)*binomial(beta, l-m), m, 0, l)

  - id: recurrence
    place: Below (3)
    title: Recurrence of the weights
    for: { l: 2..8 }
    identity:
      - kappa(1) = 4*beta*(1-beta)/(3*beta-2)*kappa(0)
      - kappa(l) = (4*(1-beta)*(beta-l+1)*kappa(l-1) + (beta-2)*(2*beta-l+2)*kappa(l-2))/(l*(3*beta-2))

  - id: eq-3
    place: (3), (7)
    title: The stencil is of second order
    note: Its symbol, over that of the derivative, is 1 + O(z^2).
    define:
      W(z): ((3*beta - 2) - 4*(beta-1)*z + (beta-2)*z^2)/(2*beta)
      ratio(z): exp(z)*sum(coefficient(W(exp(-y)), y, k)*z^(k-1), k, 0, 3)^beta
    identity: ["coefficient(ratio(z), z, 0) = 1", "coefficient(ratio(z), z, 1) = 0"]

  - id: eq-5
    place: (5)
    title: The scheme is mu times the equation, with (2) and (7) for its derivatives
    for: { n: 1..5 }
    define:
      u: "[u0, u1, u2, u3, u4, u5]"
      mu: tau^alpha*gamma(2-alpha)
      q: mu*K/(2*h^beta*cos(pi*beta/2))
      # Both one-sided sums of the weights times the mesh function.
      delta: -sums/h^beta/(2*cos(pi*beta/2))
    identity: >-
      sum(b(n-k-1)*(u(k+1) - u(k)), k, 0, n-1) - mu*(K*delta + f)
      = u(n) + q*sums - (u(n-1) - sum(b(k)*(u(n-k) - u(n-k-1)), k, 1, n-1) + mu*f)

  - id: eq-6
    place: Lemma 1, (6)
    title: The third weight vanishes at the threshold
    define:
      c: (621 + 48*sqrt(87))^(1/3)
    assume: []
    identity: at(8*beta^3 - 21*beta^2 + 16*beta - 4, beta, 7/8 + c/24 + 19/(8*c)) = 0

  - id: eq-6-weight
    place: Lemma 1, (6)
    title: The third weight is a positive multiple of that cubic
    identity: kappa(2) = kappa(0)*beta*(8*beta^3 - 21*beta^2 + 16*beta - 4)/(3*beta-2)^2

  - id: lemma-1
    place: Lemma 1
    title: The third weight is positive from just above the threshold, 1.533296...
    assume: 1.5333 <= beta <= 2
    inequality: kappa(2) >= 0

  - id: eq-8
    place: (8), and likewise (9), (12), (16)
    title: The scheme (5) rewritten, at the middle of three inner nodes
    note: The free k of the printed right side is read as n, which leaves the order.
    for: { n: 1..3 }
    define:
      u: "[u0, u1, u2, u3]"
      v: "[0, left, u(n), right, 0]"
      sums: sum(kappa(l)*(v(3-l) + v(1+l)), l, 0, 3)
      mu: tau^alpha*gamma(2-alpha)
      order: alpha
      delta: -sums/h^order/(2*cos(pi*order/2))
    identity: >-
      u(n) + mu*K/(2*h^beta*cos(pi*beta/2))*sums - u(n-1) + sum(b(k)*(u(n-k) - u(n-k-1)), k, 1, n-1) - mu*f
      = u(n) - sum((b(n-k-1) - b(n-k))*u(k), k, 1, n-1) - b(n-1)*u(0) - mu*K*delta - mu*f
    misprint: { printed: mu K delta^alpha u^k + mu f^k, correct: mu K delta^beta u^n + mu f^n }
    corrected:
      define: { order: beta }

  - id: lemma-2
    place: Lemma 2
    title: The L1 weights fall from 1, and b(n-1) > (1 - alpha)/n^alpha
    expect: agrees
    for: { n: 1..8 }
    inequality: [0 < b(n) < b(n-1), b(n-1) > (1-alpha)*n^(-alpha)]

  - id: lemma-2-sum
    place: Lemma 2
    title: The differences of the L1 weights add up to 1
    for: { n: 0..8 }
    identity: sum(b(k) - b(k+1), k, 0, n) + b(n+1) = 1

  - id: lemma-3
    place: Lemma 3
    title: The matrix of the stencil is negative definite
    note: The last diagonal entry of the inverse is the quotient of two successive leading minors.
    assume: 1.01 <= beta <= 2
    for: { m: 1..3 }
    define:
      G: matrix(if(i - j + 1 < 0, 0, kappa(i - j + 1)/kappa(0)), i, j, m, m)
    inequality: entry(inverse(G + transpose(G)), m-1, m-1) < 0

  - id: example-1
    place: Example 1
    problem: problems/example-1-printed.yaml
    parameters: { alpha: alpha, beta: beta }
    assume: 0 < alpha < 1, 1 < beta < 2
    misprint: { printed: no factor before the sum in f, correct: the factor 12 }
    corrected: { problem: problems/example-1.yaml }
