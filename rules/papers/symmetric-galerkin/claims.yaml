define:
  # (3.3), (3.6) and (3.13).
  xi(mu, i): ((2*mu + (-1)^(i+1) + 2*floor(i/2))*p + r)/((2*mu + (-1)^(i+1) + 2)*q + s)
  v(i): (2*p*q*i^2 + 2*((r-2*p)*q - (-1)^i*p*s)*i + (r-2*p)*s*(1 - (-1)^i))/(2*(2*p*i+r-p)*(2*p*i+r-3*p))
  h(k, l, i): binomial(floor(i/2), k)*binomial(i-2*k, l)*product(1/xi(nu, i), nu, 0, floor(i/2)-1)*product(xi(mu, i), mu, 0, floor(i/2)-k-1)*(-1)^(i-l)*2^l/rho^(2*k+l-i)
  # The monic polynomials on [-1, 1], and their shifts (3.9).
  S: { basis: "symmetric(r, s, p, q)", interval: [-1, 1] }
  G(i, t): S(i, 2*t - rho)
  # The matrices of (3.15) and (4.2).
  Q: matrix(coefficient(G(i, y), y, l), i, l, size, size)
  H: diag(vector(if(k < ceil(alpha), 0, gamma(k+1)/gamma(k+1-alpha)*t^(-alpha)), k, size))

claims:
  - id: eq-3.1
    place: (3.1)
    title: Differential equation
    for: { i: 0..5 }
    identity: x^2*(p*x^2 + q)*diff(S(i, x), x, 2) + x*(r*x^2 + s)*diff(S(i, x), x) = (i*(r + (i-1)*p)*x^2 + (1 - (-1)^i)*s/2)*S(i, x)

  - id: eq-3.4
    place: (3.2) to (3.4)
    title: Power form of the monic polynomials
    for: { i: 0..5 }
    identity: S(i, x) = product(1/xi(nu, i), nu, 0, floor(i/2)-1)*sum(binomial(floor(i/2), k)*product(xi(mu, i), mu, 0, floor(i/2)-k-1)*x^(i-2*k), k, 0, floor(i/2))

  - id: recurrence
    place: (3.5), (3.6)
    title: Recurrence
    note: v(1) is 0/0 where r = p, as for the Chebyshev polynomials; its limit is (q+s)/(p+r).
    for: { i: 1..5 }
    identity: S(i+1, x) = x*S(i, x) + v(i)*S(i-1, x)

  - id: starting-values
    place: under (3.5)
    title: Starting values of the recurrence
    identity: ["S(0, x) = 1", "S(0, x) = x"]
    misprint: { printed: "index 0 on both", correct: "S_0 = 1, S_1 = x" }
    corrected:
      identity: ["S(0, x) = 1", "S(1, x) = x"]

  - id: weight
    place: (3.8)
    title: Logarithmic derivative of the weight
    basis: symmetric(r, s)
    interval: [-1, 1]
    parameters: { p: -1, q: 1 }
    assume: 0 < x < 1
    identity: diff(weight(x), x) = (s + (r-2*p)*x^2)/(x*(q + p*x^2))*weight(x)

  - id: norm
    place: (3.7), (3.11), (3.32)
    title: Orthogonality and norm
    basis: symmetric(r, s)
    interval: [-1, 1]
    operator: gram
    parameters: { p: -1, q: 1 }
    assume: [s > -1, r + s < 0]
    size: 3
    entry: if(i == j, (-1)^i*product(v(nu), nu, 0, i)*derived(0, 0), 0)
    misprint: { printed: "the product over nu = 0..i", correct: "over nu = 1..i" }
    corrected:
      size: 5
      entry: if(i == j, (-1)^i*product(v(nu), nu, 1, i)*derived(0, 0), 0)

  - id: eq-3.12
    place: (3.12), (3.13)
    title: Power form of the shifted polynomials
    for: { i: 0..5 }
    identity: G(i, t) = sum(sum(h(k, l, i)*t^l, l, 0, i-2*k), k, 0, floor(i/2))

  - id: eq-3.17
    place: (3.15) to (3.18)
    title: Matrix of the coefficients
    reconstructed: true
    size: 5
    of: Q
    entry: sum(h(k, j, i), k, 0, floor((i-j)/2))

  - id: coefficients
    place: after Lemma 3.2
    title: Matrix of the coefficients for n = 5
    parameters: { r: -5, s: 8, p: -1, q: 1, rho: 1 }
    size: 6
    of: Q
    matrix:
      - [1, 0, 0, 0, 0, 0]
      - [-1, 2, 0, 0, 0, 0]
      - [1/6, -4, 4, 0, 0, 0]
      - [-1/8, 17/4, -12, 8, 0, 0]
      - [3/80, -12/5, 92/5, -32, 16, 0]
      - [-1/40, 41/20, -22, 68, -80, 32]
    misprint: { printed: "s = 8", correct: "s = 4" }
    corrected:
      parameters: { s: 4 }

  - id: eq-3.19
    place: (3.19)
    title: Legendre polynomials
    basis: legendre
    parameters: { r: -2, s: 0, p: -1, q: 1, rho: 1 }
    for: { i: 0..7 }
    identity: phi(i, t) = (2*i)!/(i!^2*2^i)*G(i, t)

  - id: eq-3.22
    place: (3.22), Corollary 4.3
    title: Chebyshev polynomials of the first kind
    basis: chebyshev
    parameters: { r: -1, s: 0, p: -1, q: 1, rho: 1 }
    for: { i: 0..7 }
    identity: phi(i, t) = 2^(i-1)*G(i, t)
    misprint: { printed: "the scale 2^(i-1) at i = 0 too", correct: "1 at i = 0" }
    corrected:
      identity: phi(i, t) = if(i == 0, 1, 2^(i-1))*G(i, t)

  - id: eq-3.23
    place: (3.23)
    title: Chebyshev polynomials of the second kind
    basis: chebyshev2
    parameters: { r: -3, s: 0, p: -1, q: 1, rho: 1 }
    for: { i: 0..7 }
    identity: phi(i, t) = 2^i*G(i, t)

  - id: eq-3.24
    place: (3.24)
    title: Gegenbauer polynomials
    basis: gegenbauer(lambda)
    parameters: { r: -2*lambda - 1, s: 0, p: -1, q: 1, rho: 1 }
    for: { i: 0..5 }
    identity: phi(i, t) = 2^i*pochhammer(lambda, i)/i!*G(i, t)

  - id: eq-3.25
    place: (3.25)
    title: Chebyshev polynomials of the fifth kind are monic and orthogonal for x^2/sqrt(1 - x^2)
    parameters: { r: -3, s: 2, p: -1, q: 1 }
    for: { i: 1..5, k: 0..i-1 }
    identity:
      - coefficient(S(i, x), x, i) = 1
      - integral(S(i, x)*x^k*x^2/sqrt(1 - x^2), x, -1, 1) = 0

  - id: eq-3.26
    place: (3.26)
    title: Chebyshev polynomials of the sixth kind are monic and orthogonal for x^2*sqrt(1 - x^2)
    parameters: { r: -5, s: 2, p: -1, q: 1 }
    for: { i: 1..5, k: 0..i-1 }
    identity:
      - coefficient(S(i, x), x, i) = 1
      - integral(S(i, x)*x^k*x^2*sqrt(1 - x^2), x, -1, 1) = 0

  - id: eq-3.27
    place: (3.27)
    title: Coefficients of the Chebyshev polynomials of the second kind
    basis: chebyshev2
    parameters: { r: -3, s: 0, p: -1, q: 1, rho: 1 }
    size: 5
    define:
      printed: "[[1, 0, 0, 0, 0], [-1, 2, 0, 0, 0], [3/4, -4, 4, 0, 0], [-1/2, 5, -12, 8, 0], [5/16, -5, 21, -32, 16]]"
    identity:
      - Q = printed
      - matrix(coefficient(phi(i, t), t, l), i, l, 5, 5) = diag(vector(2^j, j, 5))*printed

  - id: theorem-4.1
    place: Theorem 4.1
    title: Caputo matrix, exact and dependent on t
    assume: [0 < alpha < 3, t > 0]
    size: 4
    identity: caputo(vector(G(i, t), i, size), t, alpha) = Q*H*inverse(Q)*vector(G(i, t), i, size)

  - id: corollary-4.1
    place: (4.5)
    title: Legendre Caputo matrix
    basis: legendre
    parameters: { r: -2, s: 0, p: -1, q: 1, rho: 1 }
    assume: &orders [0 < alpha < 2, t > 0]
    size: 4
    define:
      D: diag(vector((2*i)!/(i!^2*2^i), i, size))
    identity: &scaled caputo(vector(phi(i, t), i, size), t, alpha) = D*Q*H*inverse(D*Q)*vector(phi(i, t), i, size)

  - id: corollary-4.2
    place: (4.7)
    title: Gegenbauer Caputo matrix
    basis: gegenbauer(lambda)
    parameters: { r: -2*lambda - 1, s: 0, p: -1, q: 1, rho: 1 }
    assume: *orders
    size: 4
    define:
      D: diag(vector(2^i*pochhammer(lambda, i)/i!, i, size))
    identity: *scaled

  - id: corollary-4.3
    place: (4.8)
    title: Chebyshev Caputo matrix
    basis: chebyshev
    parameters: { r: -1, s: 0, p: -1, q: 1, rho: 1 }
    assume: *orders
    size: 3
    define:
      D: diag(vector(2^(i-1), i, size))
    identity: *scaled
    misprint: { printed: "2^(0-1) as the first entry of the diagonal", correct: "1" }
    corrected:
      define:
        D: diag(vector(if(i == 0, 1, 2^(i-1)), i, size))

  - id: corollary-4.4
    place: (4.9)
    title: Caputo matrix of the Chebyshev polynomials of the fifth kind
    parameters: { r: -3, s: 2, p: -1, q: 1, rho: 1 }
    assume: *orders
    size: 4
    identity: caputo(vector(G(i, t), i, size), t, alpha) = Q*H*inverse(Q)*vector(G(i, t), i, size)

  - id: corollary-4.5
    place: (4.10)
    title: Caputo matrix of the Chebyshev polynomials of the sixth kind
    parameters: { r: -5, s: 2, p: -1, q: 1, rho: 1 }
    assume: *orders
    size: 4
    identity: caputo(vector(G(i, t), i, size), t, alpha) = Q*H*inverse(Q)*vector(G(i, t), i, size)

  - id: example-1-coefficients
    place: Example 6.1
    title: Coefficients of the solution 1 + t
    parameters: { r: -5, s: 4, p: -1, q: 1, rho: 1 }
    identity: 1 + t = [[3/2, 1/2, 0]]*vector(G(i, t), i, 3)

  - id: example-1
    place: (6.4)
    title: Example 6.1, two orders with a linear solution
    problem: problems/example-1.yaml
    parameters: { alpha: alpha }
    assume: 0 < alpha < 1

  - id: example-2
    place: (6.7)
    title: Example 6.2, three orders with a solution of degree 7
    problem: problems/example-2.yaml

  - id: example-3
    place: (6.8)
    title: Example 6.3, boundary value problem with a quintic solution
    problem: problems/example-3.yaml
    parameters: { alpha: alpha }
    assume: 0 < alpha < 2

  - id: example-3-source
    place: under (6.8)
    title: Source for alpha = 3/2
    assume: t > 0
    identity: caputo(t^5 - t^4, t, 3/2) = 128*t^(7/2)/(7*sqrt(pi)) - 64*t^(5/2)/(5*sqrt(pi))

  - id: example-4
    place: (6.9)
    title: Example 6.4, order 5/2 with a logarithmic solution
    problem: problems/example-4.yaml
    expect: agrees
