define:
  P: { basis: alt-legendre, size: n + 1 }
  Phi(x): vector(P(k, x), k, n + 1)
  term(k, l): (-1)^l*binomial(n-k, l)*binomial(n+k+l+1, n-k)
  moment(r, k): sum(term(k, l)/(k+l+r+1), l, 0, n-k)
  p(k, r): if(r < k, 0, term(k, r-k))
  q(k, j, r): if(r <= n, sum(p(k, l)*p(j, r-l), l, 0, r), sum(p(k, l)*p(j, r-l), l, r-n, n))
  rho(i, j, k): sum(q(k, j, r)*moment(r, i), r, 0, 2*n)
claims:
  - id: eq-2.1
    place: (2.1)
    title: Explicit sum for the polynomials
    note: The factor x^(l+j) is lost in the text that we have.
    reconstructed: true
    for: { n: 1..6, l: 0..n }
    identity: P(l, x) = sum((-1)^j*binomial(n-l, j)*binomial(n+l+j+1, n-l)*x^(l+j), j, 0, n-l)

  - id: eq-2.2
    place: (2.2)
    title: Rodrigues formula
    for: { n: 1..6, l: 0..n }
    identity: P(l, x) = diff(x^(n+l+1)*(1-x)^(n-l), x, n-l)/((n-l)!*x^(l+1))

  - id: eq-2.3
    place: (2.3)
    title: All members have the same integral
    for: { n: 1..6, l: 0..n }
    identity: integral(P(l, x), x, 0, 1) = 1/(n+1)

  - id: orthogonality
    place: after (2.3)
    title: Orthogonality with weight 1
    for: { n: 1..5, i: 0..n, j: 0..i }
    identity: integral(P(i, x)*P(j, x), x, 0, 1) = if(i == j, 1/(i+j+1), 0)

  - id: power-coefficients
    place: after (2.4)
    title: The matrix Q from powers to the basis
    basis: alt-legendre
    operator: change(monomial)
    for: { n: 1..6 }
    size: n + 1
    entry: if(j < i, 0, (-1)^(j-i)*binomial(n-i, j-i)*binomial(n+j+1, n-i))

  - id: gram
    place: (2.5)
    title: Gram matrix
    basis: alt-legendre
    operator: gram
    size: 2..7
    entry: if(i == j, 1/(2*i+1), 0)

  - id: recurrence-start
    place: after (2.5)
    title: The two members that start the recurrence
    note: The minus sign is lost in the text that we have.
    reconstructed: true
    for: { n: 1..6 }
    identity:
      - P(n, x) = x^n
      - P(n-1, x) = 2*n*x^(n-1) - (2*n+1)*x^n

  - id: recurrence
    place: after (2.5)
    title: Three-term recurrence, downwards in k
    for: { n: 1..6, k: 1..n }
    define:
      a: (k+1)*(n-k+1)*(n+k+1)
      b: k*(2*k+1)*(2*k+2)
      c: (2*k+1)*((n+1)^2 + k^2 + k)
      d: k*(n-k)*(n+k+2)
    identity: a*P(k-1, x) = (b/x - c)*P(k, x) - if(k < n, d*P(k+1, x), 0)

  - id: eq-2.6
    place: (2.6)
    title: Relation to Jacobi polynomials
    for: { n: 1..6, l: 0..n }
    define:
      J: { basis: "jacobi(0, 2*l + 1)" }
    identity: P(l, x) = (-1)^(n-l)*x^l*J(n-l, x)

  - id: corollary-2.1
    place: Corollary 2.1
    title: The zero of P_nl at 0 has multiplicity l
    note: The text has the letter k, which the corollary does not define, for l.
    reconstructed: true
    for: { n: 1..6, l: 0..n }
    identity: at(x*diff(P(l, x), x)/P(l, x), x, 0) = l

  - id: eq-2.7
    place: (2.7)
    title: Coefficients of a projection, here of the product with x^3
    basis: alt-legendre
    operator: multiply(x^3)
    size: 2..5
    entry: (2*j+1)*integral(x^3*phi(i, x)*phi(j, x), x, 0, 1)

  - id: eq-2.10
    place: (2.10)
    title: Coefficients of a kernel, here of (x - 2t)^5
    basis: alt-legendre
    operator: kernel((x - 2*t)^5)
    size: 2..4
    entry: (2*i+1)*(2*j+1)*integral(integral((x - 2*t)^5*phi(i, x), x, 0, 1)*phi(j, t), t, 0, 1)

  - id: eq-2.11
    place: (2.11)
    title: Bound on the squared error of the projection, for exp(-x), whose derivatives are at most 1
    for: { n: [1, 3, 5, 7] }
    inequality: >-
      integral(exp(-2*x), x, 0, 1) - sum((2*k+1)*integral(exp(-x)*P(k, x), x, 0, 1)^2, k, 0, n)
      <= 1/((n+1)!*2^(2*n+1))^2

  - id: lemma-3.1
    place: Lemma 3.1
    title: Coefficients of a product of two members
    for: { n: 1..4, k: 0..n, j: 0..k }
    identity: P(k, x)*P(j, x) = sum(q(k, j, r)*x^r, r, 0, 2*n)

  - id: lemma-3.2
    place: Lemma 3.2
    title: Moments
    for: { n: 1..5, k: 0..n }
    assume: r >= 0
    identity: integral(x^r*P(k, x), x, 0, 1) = moment(r, k)

  - id: lemma-3.3
    place: Lemma 3.3
    title: Integral of a product of three members
    note: The denominator is cut off in the text that we have; Lemma 3.2 supplies it.
    reconstructed: true
    for: { n: 1..3, i: 0..n, j: 0..n, k: 0..j }
    identity: integral(P(i, x)*P(j, x)*P(k, x), x, 0, 1) = rho(i, j, k)

  - id: integration
    place: (3.1)
    title: Integration matrix
    basis: alt-legendre
    operator: integral
    for: { n: 1..6 }
    size: n + 1
    entry: (2*j+1)*sum(term(i, m)/(i+m+1)*sum(term(j, l)/(i+j+l+m+2), l, 0, n-j), m, 0, n-i)

  - id: product
    place: (3.2), (3.3)
    title: Product matrix
    basis: alt-legendre
    operator: product
    for: { n: 1..4 }
    size: n + 1
    define:
      v: "[c0, c1, c2, c3, c4]"
    entry: (2*j+1)*sum(v(m)*rho(i, m, j), m, 0, n)

  - id: eq-4.5
    place: (4.5)
    title: Coefficients of a power of u
    note: For m <= 2 the formula is the projection of u^m. For higher powers it projects after each product.
    for: { n: 1..4, m: 1..2 }
    define:
      v: "[c0, c1, c2, c3, c4]"
      u(x): sum(v(k)*P(k, x), k, 0, n)
      U: { basis: alt-legendre, operator: product, size: n + 1 }
    identity: integral(Phi(x)*u(x)^m, x, 0, 1) = U^m*vector(1, k, n + 1)/(n+1)

  - id: example-5.1
    place: Example 5.1
    title: Stated solution, with the source term derived from it
    reconstructed: true
    problem: problems/example-5.1.yaml
    parameters: { g: g }
    assume: g != 0

  - id: example-5.2
    place: Example 5.2
    title: Stated solution
    reconstructed: true
    problem: problems/example-5.2.yaml

  - id: example-5.3
    place: Example 5.3
    title: Stated solution, with the source term derived from it
    reconstructed: true
    problem: problems/example-5.3.yaml
