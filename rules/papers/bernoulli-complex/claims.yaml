define:
  B: { basis: bernoulli }
  D: { basis: bernoulli, operator: derivative, size: N + 1 }
  g(x): g0 + g1*x + g2*x^2 + g3*x^3 + g4*x^4 + g5*x^5 + g6*x^6 + g7*x^7
  # The matrices of the examples, on the nodes p*(1 + i)/N.
  node(p): p*(1+i)/N
  row(z): matrix(B(n, z), r, n, 1, N + 1)
  L: matrix(B(n, node(p)), p, n, N + 1, N + 1)
  P0: diag(vector(node(p), p, N + 1))
  W12: L*transpose(D) + P0*L
  G12: vector(2*node(p)^2 - node(p) + 2, p, N + 1)
  W13: L*transpose(D)^2 + P0*L*transpose(D) + P0*L
  G13: vector(exp(node(p)) + 2*node(p)*exp(node(p)), p, N + 1)
  # The conditions take the place of the last m rows.
  conditioned(W, m): matrix(if(p <= N - m, W(p, n), entry(row(0)*transpose(D)^(p-N+m-1), 0, n)), p, n, N + 1, N + 1)
claims:
  - id: generating-function
    place: Section 2.2
    title: Generating function
    for: { n: 0..8 }
    identity: B(n, x) = n!*coefficient(w*exp(x*w)/(exp(w) - 1), w, n)

  - id: eq-12
    place: (12)
    title: Powers in Bernoulli polynomials
    for: { n: 0..12 }
    identity: sum(binomial(n+1, k)*B(k, x), k, 0, n) = (n+1)*x^n

  - id: eq-13
    place: (13)
    title: The first five polynomials
    of: vector(B(n, x), n, 5)
    value: [1, x - 1/2, x^2 - x + 1/6, x^3 - 3*x^2/2 + x/2, x^4 - 2*x^3 + x^2 - 1/30]

  - id: eq-14
    place: (14)
    title: Derivative and mean
    for: { n: 1..12 }
    identity:
      - diff(B(n, x), x) = n*B(n-1, x)
      - integral(B(n, x), x, 0, 1) = 0

  - id: eq-15
    place: (15)
    title: Recurrence
    for: { n: 1..12 }
    identity: B(n, x) = (x - 1/2)*B(n-1, x) - sum(binomial(n, k)*B(n-k, 0)*B(k, x), k, 0, n-2)/n

  - id: eq-16
    place: (16)
    title: Gram matrix, for indices from 1
    basis: bernoulli
    operator: gram
    size: 11
    where: i >= 1 and j >= 1
    entry: (-1)^(i+j)*i!*j!/(i+j)!*bernoulli(i+j)
    misprint: { printed: "the sign (-1)^(m+n)", correct: "(-1)^(n-1)" }
    corrected:
      entry: (-1)^(j-1)*i!*j!/(i+j)!*bernoulli(i+j)

  - id: eq-17
    place: (17)
    title: Differential equation
    for: { n: 1..12 }
    identity: sum(B(k, 0)/k!*diff(B(n, x), x, k), k, 2, n) + (1/2 - x)*diff(B(n, x), x) + n*B(n, x) = 0

  - id: eq-18
    place: (18)
    title: Differentiation matrix
    basis: bernoulli
    operator: derivative
    size: 13
    entry: if(j == i - 1, i, 0)

  - id: eq-19
    place: (19)
    title: Higher derivatives by powers of the matrix
    for: { N: [4, 9], k: 1..4 }
    identity: diff(row(z), z, k) = row(z)*transpose(matrix(if(c == r - 1, r, 0), r, c, N + 1, N + 1))^k

  - id: eq-38
    place: (38)
    title: Coefficients of the Bernoulli series, for any polynomial of degree 7
    identity: g(x) = sum(integral(diff(g(t), t, n), t, 0, 1)/n!*B(n, x), n, 0, 7)

  - id: eq-39
    place: (39)
    title: Remainder of the series, for any polynomial of degree 7
    for: { N: 1..6 }
    assume: 0 < x < 1
    define:
      jump(j): at(diff(g(t), t, j), t, 1) - at(diff(g(t), t, j), t, 0)
      # The periodic B_N(x - t), on each side of t = x.
      remainder: -(integral(B(N, x-t)*diff(g(t), t, N), t, 0, x) + integral(B(N, x-t+1)*diff(g(t), t, N), t, x, 1))/N!
    identity: g(x) = integral(g(t), t, 0, 1) + sum(B(j, x)/j!*jump(j-1), j, 1, N) + remainder

  - id: eq-42
    place: (42)
    title: Sum over the even Bernoulli numbers
    note: The text has n for N in the last term.
    for: { N: 1..12 }
    identity: B(N, x) = sum(binomial(N, 2*l)*B(2*l, 0)*x^(N-2*l), l, 0, floor(N/2)) - N/2*x^(N-1)

  - id: eq-43
    place: (43)
    title: Bound on the even Bernoulli numbers
    note: The left side is zeta(2l) times the printed right side. The corrected bound is attained at l = 1.
    for: { l: 1..8 }
    inequality: abs(B(2*l, 0)) <= 2*(2*l)!*(2*pi)^(-2*l)
    misprint: { printed: "the bound 2 (2l)! (2 pi)^(-2l)", correct: "pi^2/6 times that" }
    corrected:
      inequality: abs(B(2*l, 0)) <= pi^2/6*2*(2*l)!*(2*pi)^(-2*l)

  - id: eq-45
    place: (45)
    title: Coefficients of the series in two variables, for powers up to x^3 y^4
    for: { a: 0..3, b: 0..4 }
    define:
      u(m, n): integral(integral(diff(diff(x^a*y^b, x, m), y, n), x, 0, 1), y, 0, 1)/(m!*n!)
    identity: x^a*y^b = sum(sum(u(m, n)*B(m, x)*B(n, y), n, 0, 4), m, 0, 3)

  - id: eq-62
    place: (62)
    title: Example 12, the coefficient at the nodes
    expect: agrees
    parameters: { N: 3 }
    of: P0
    matrix:
      - [0, 0, 0, 0]
      - [0, 0.3333 + 0.3333*i, 0, 0]
      - [0, 0, 0.6667 + 0.6667*i, 0]
      - [0, 0, 0, 1.0000 + 1.0000*i]

  - id: eq-63
    place: (63)
    title: Example 12, the basis at the nodes
    expect: agrees
    parameters: { N: 3 }
    of: L
    matrix:
      - [1.0000, -0.5000, 0.1667, 0]
      - [1.0000, -0.1667 + 0.3333*i, -0.1667 - 0.1111*i, 0.0926 - 0.0926*i]
      - [1.0000, 0.1667 + 0.6667*i, -0.5000 + 0.2222*i, -0.2593 - 0.4074*i]
      - [1.0000, 0.5000 + 1.0000*i, -0.8333 + 1.0000*i, -1.5000 - 0.5000*i]

  - id: eq-64
    place: (64)
    title: Example 12, the collocation matrix
    expect: agrees
    parameters: { N: 3 }
    of: W12
    matrix:
      - [0, 1.0000, -1.0000, 0.5000]
      - [0.3333 + 0.3333*i, 0.8333 + 0.0556*i, -0.3519 + 0.5741*i, -0.4383 - 0.3333*i]
      - [0.6667 + 0.6667*i, 0.6667 + 0.5556*i, -0.1481 + 1.1481*i, -1.4012 + 0.2222*i]
      - [1.0000 + 1.0000*i, 0.5000 + 1.5000*i, -0.8333 + 2.1667*i, -3.5000 + 1.0000*i]

  - id: eq-65
    place: (65)
    title: Example 12, the right side at the nodes
    expect: agrees
    parameters: { N: 3 }
    of: G12
    value: [2.0000, 1.6667 + 0.1111*i, 1.3333 + 1.1111*i, 1.0000 + 3.0000*i]

  - id: eq-66
    place: (66), (67)
    title: Example 12, the row of the condition
    expect: agrees
    parameters: { N: 3 }
    of: row(0)
    value: [1.0000, -0.5000, 0.1667, 0]

  - id: eq-68
    place: (68)
    title: Example 12, the coefficients of the solution
    parameters: { N: 3 }
    of: inverse(conditioned(W12, 1))*vector(if(p < N, G12(p), -1), p, N + 1)
    value: [0, 2, 0, 0]

  - id: eq-72
    place: (72)
    title: Example 13, the coefficients at the nodes
    note: The printed matrix has order 4, and is compared with the leading block of the true one, of order 6.
    parameters: { N: 5 }
    of: matrix(P0(p, n), p, n, 4, 4)
    matrix:
      - [0, 0, 0, 0]
      - [0, 0.3333 + 0.3333*i, 0, 0]
      - [0, 0, 0.6667 + 0.6667*i, 0]
      - [0, 0, 0, 1.0000 + 1.0000*i]
    misprint: { printed: "the 4 x 4 matrix (62) again", correct: "diag(p (1+i)/5), p = 0..5" }
    corrected:
      of: P0
      matrix: diag([0, 0.2 + 0.2*i, 0.4 + 0.4*i, 0.6 + 0.6*i, 0.8 + 0.8*i, 1 + i])

  - id: eq-73
    place: (73)
    title: Example 13, the right side at the nodes
    expect: agrees
    parameters: { N: 5 }
    of: G13
    value: [1, 1.5788 + 0.8185*i, 2.0086 + 2.1449*i, 2.0739 + 4.0681*i, 1.4770 + 6.6318*i, -0.1686 + 9.7995*i]

  - id: eq-74
    place: (74)
    title: Example 13, the rows of the conditions
    expect: agrees
    parameters: { N: 5 }
    of: "[row(0), row'(0)]"
    matrix:
      - [1, -0.5000, 0.1667, 0, -0.0333, 0]
      - [0, 1, -1, 0.5000, 0, -0.1667]

  - id: eq-75
    place: (75)
    title: Example 13, the coefficients of the solution
    expect: agrees
    parameters: { N: 5 }
    of: inverse(conditioned(W13, 2))*vector(if(p < N - 1, G13(p), 1), p, N + 1)
    value:
      - 1.7184 - 0.0000*i
      - 1.7189 + 0.0003*i
      - 0.8603 + 0.0021*i
      - 0.2864 + 0.0046*i
      - 0.0693 + 0.0048*i
      - 0.0107 + 0.0034*i

  - id: example-12
    place: Example 12
    title: Stated solution
    problem: problems/example-12.yaml

  - id: example-13
    place: Example 13
    title: Stated solution
    problem: problems/example-13.yaml

  - id: example-14
    place: Example 14
    title: Stated solution
    problem: problems/example-14.yaml
