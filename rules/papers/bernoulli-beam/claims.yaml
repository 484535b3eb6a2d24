define:
  B: { basis: bernoulli }
  row(x): matrix(B(n, x), r, n, 1, N + 1)
  M: matrix(if(c == r - 1, r, 0), r, c, N + 1, N + 1)
  g(x): g0 + g1*x + g2*x^2 + g3*x^3 + g4*x^4 + g5*x^5 + g6*x^6 + g7*x^7
  A: "[a0, a1, a2, a3, a4, a5, a6]"
  series(x): sum(A(n)*B(n, x), n, 0, N)
claims:
  - id: explicit-sum
    place: Section 2
    title: The polynomials by their values at 0, against the generating function
    for: { n: 0..8 }
    identity: n!*coefficient(w*exp(x*w)/(exp(w) - 1), w, n) = sum(binomial(n, k)*B(k, 0)*x^(n-k), k, 0, n)

  - id: properties
    place: Section 2
    title: Difference, derivative and mean
    for: { n: 1..12 }
    identity:
      - B(n, x + 1) - B(n, x) = n*x^(n-1)
      - diff(B(n, x), x) = n*B(n-1, x)
      - integral(B(n, x), x, 0, 1) = 0

  - id: eq-2.1
    place: (2.1)
    title: Differentiation matrix
    basis: bernoulli
    operator: derivative
    size: 16
    entry: if(j == i - 1, i, 0)

  - id: eq-2.2
    place: (2.2)
    title: Higher derivatives by powers of the matrix
    for: { N: [6, 10], k: 0..4 }
    identity: diff(row(x), x, k) = row(x)*transpose(M)^k

  - id: eq-3.1
    place: (3.1)
    title: The equation on [0, 1], for any polynomial of degree 7
    note: The function on [0, 1] is read as y(L x); the text that we have leaves its definition unclear.
    reconstructed: true
    assume: L > 0
    define:
      v(x): g(L*x)
      load(t): g''''(t) - eps*g''(t) - 2/L*integral(g'(s)^2, s, 0, L)*g''(t)
    identity: v''''(x) - (eps*L^2 + 2*integral(v'(s)^2, s, 0, 1))*v''(x) = L^4*load(L*x)

  - id: eq-3.11
    place: (3.11)
    title: Rows of the collocation matrix
    parameters: { N: 6 }
    identity: >-
      series''''(x) - (eps*L^2 + alpha)*series''(x)
      = row(x)*(transpose(M)^4 - (eps*L^2 + alpha)*transpose(M)^2)*A

  - id: eq-3.12
    place: (3.12), (3.16)
    title: Right side of the collocation system, for a load with the coefficients A
    note: The printed entry is a row. Each of its components is compared with the number that (3.11) needs.
    parameters: { N: 6 }
    for: { p: 0..2 }
    identity: L^4*series(p/N)*matrix(1, r, c, 1, N + 1) = L^4*row(p/N)*A(p)
    misprint: { printed: "entry i is L^4 B(x_i) f_i, with one coefficient", correct: "L^4 B(x_i) F, with all of them" }
    corrected:
      identity: L^4*series(p/N) = L^4*row(p/N)*A

  - id: eq-3.14
    place: (3.14)
    title: Rows of the conditions on the second derivative
    parameters: { N: 6 }
    for: { x: [0, 1] }
    identity: series''(x) = row(x)*transpose(M)^2*A

  - id: lemma-5.1
    place: Lemma 5.1
    title: Coefficients of the Bernoulli series, for any polynomial of degree 7
    identity: g(x) = sum(integral(diff(g(t), t, n), t, 0, 1)/n!*B(n, x), n, 0, 7)

  - id: lemma-5.2
    place: Lemma 5.2
    title: Remainder of the series, for any polynomial of degree 7
    for: { N: 1..6 }
    assume: 0 < x < 1
    define:
      # The periodic B_N(x - t), on each side of t = x.
      remainder: -(integral(B(N, x-t)*diff(g(t), t, N), t, 0, x) + integral(B(N, x-t+1)*diff(g(t), t, N), t, x, 1))/N!
    identity: g(x) = sum(integral(diff(g(t), t, n), t, 0, 1)/n!*B(n, x), n, 0, N) + remainder

  - id: example-6.1
    place: Example 6.1
    title: Stated solution
    problem: problems/example-6.1.yaml

  - id: example-6.4
    place: Example 6.4
    title: Stated solution
    problem: problems/example-6.4-printed.yaml
    misprint:
      printed: "y'''(0) = 24 y(0) + 8, y'''(1) = -24 y(1) - 8"
      correct: "y'''(0) = 24 y(0) - 8, y'''(1) = -24 y(1) + 8"
    corrected:
      problem: problems/example-6.4.yaml
