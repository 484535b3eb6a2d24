define:
  # The paper counts the cardinal functions from 1.
  cardinal: { basis: chebyshev-cardinal, size: m + 1, interval: [0, T] }
  node(i): T/2*(1 - cos((2*i-1)*pi/(2*(m+1))))
  c(i): product(if(l == i, 1, node(i) - node(l)), l, 1, m+1)
  a(i, l): sum(if(r == i, 0, node(r)^l), r, 1, m+1)
  b(i, k): if(k == 0, 1, -sum(a(i, l)*b(i, k-l), l, 1, k)/k)
  psi: { basis: mapped-legendre }
  P: matrix(integral(diff(psi(i, y), y)*psi(j, y), y, -1, 1), i, j, s+1, s+1)
claims:
  - id: eq-2.3
    place: (2.3)
    title: Caputo derivative of a power
    assume: 0 < alpha <= 2
    for: { k: 0..5 }
    identity: caputo(t^k, t, alpha) = if(k >= ceil(alpha), gamma(k+1)/gamma(k+1-alpha)*t^(k-alpha), 0)

  - id: eq-3.1
    place: (3.1)
    title: The cardinal functions as products
    assume: T > 0
    for: { m: 1..3, i: 1..m+1 }
    identity: cardinal(i-1, t) = product(if(j == i, 1, (t - node(j))/(node(i) - node(j))), j, 1, m+1)

  - id: eq-3.5
    place: (3.5)
    title: The cardinal functions in powers
    assume: T > 0
    for: { m: 1..2, i: 1..m+1 }
    define:
      b(i, k): if(k == 0, 1, -sum(a(i, l)*b(i, k-1), l, 1, k)/k)
    identity: cardinal(i-1, t) = sum(b(i, k)*t^(m-k), k, 0, m)/c(i)
    misprint: { printed: "b_(i,k-1) in the recurrence", correct: "b_(i,k-l)" }
    corrected:
      for: { m: 1..3 }
      define:
        b(i, k): if(k == 0, 1, -sum(a(i, l)*b(i, k-l), l, 1, k)/k)

  - id: eq-3.6
    place: Theorem 3.1, (3.6)
    title: Caputo matrix by interpolation, with the corrected b
    basis: chebyshev-cardinal
    interval: [0, T]
    operator: caputo(alpha)
    fit: interpolation
    assume: 0 < alpha <= 1, T > 0
    for: { m: 1..2 }
    size: m + 1
    base: 1
    entry: sum(b(i, k)*(m-k)!*node(j)^(m-k-alpha)/gamma(m-k-alpha+1), k, 0, m-1)/c(i)
    expect: agrees

  - id: eq-3.7
    place: (3.7)
    title: The modified Legendre functions, with the recurrence of L_i
    assume: -1 < y < 1
    for: { i: 0..6 }
    define:
      L(n, y): if(n < 2, y^n, ((2*n-1)*y*L(n-1, y) - (n-1)*L(n-2, y))/n)
    identity: psi(i, y) = sqrt((i + 1/2)*(1 - y^2))*L(i, y)

  - id: orthogonality
    place: Below (3.7)
    title: Orthogonality of the modified Legendre functions
    for: { i: 0..4, j: 0..i }
    identity: integral(psi(i, y)*psi(j, y)/sqrt(1 - y^2), y, -1, 1) = if(i == j, 1/(2*i+1), 0)
    misprint: { printed: "weight 1/sqrt(1-x^2), and delta_ij/(2i+1)", correct: "weight 1/(1-x^2), and delta_ij" }
    corrected:
      identity: integral(psi(i, y)*psi(j, y)/(1 - y^2), y, -1, 1) = if(i == j, 1, 0)

  - id: eq-3.8
    place: Below (3.8)
    title: The coefficients of a function in the span
    assume: -1 < x < 1
    define:
      u(y): sqrt(1 - y^2)*(c0 + c1*y + c2*y^2)
      w(y): 1/sqrt(1 - y^2)
    identity: sum(integral(u(y)*psi(i, y)*w(y), y, -1, 1)*psi(i, x), i, 0, 2) = u(x)
    misprint: { printed: weight 1/sqrt(1-x^2), correct: weight 1/(1-x^2) }
    corrected:
      define:
        w(y): 1/(1 - y^2)

  - id: eq-3.11
    place: (3.10), (3.11)
    title: The derivative matrix, in the rows that are not truncated
    assume: -1 < x < 1
    parameters: { s: 3 }
    for: { i: 0..s-1 }
    identity: diff(psi(i, x), x) = sum(P(i, j)*psi(j, x), j, 0, s)
    misprint: { printed: P is the matrix of d/dx, correct: P is the matrix of (1-x^2) d/dx }
    corrected:
      identity: (1 - x^2)*diff(psi(i, x), x) = sum(P(i, j)*psi(j, x), j, 0, s)

  - id: eq-3.12
    place: (3.12), (3.13)
    title: The second derivative as the square of the matrix
    assume: -1 < x < 1
    parameters: { s: 3 }
    for: { i: 0..1 }
    identity: diff(psi(i, x), x, 2) = sum(entry(P^2, i, j)*psi(j, x), j, 0, s)
    misprint: { printed: d^r Psi/dx^r = P^r Psi, correct: "((1-x^2) d/dx)^r Psi = P^r Psi, in all rows but the last r" }
    corrected:
      for: { i: 0..s-2 }
      identity: (1 - x^2)*diff((1 - x^2)*diff(psi(i, x), x), x) = sum(entry(P^2, i, j)*psi(j, x), j, 0, s)

  - id: eq-4.3
    place: (4.1)-(4.3)
    title: The equation in y = tanh(x)
    for: { n: 0..3 }
    define:
      u(y): y^n
      y: tanh(x)
    identity:
      - diff(u(tanh(x)), x) = (1 - y^2)*u'(y)
      - diff(u(tanh(x)), x, 2) = (1 - y^2)^2*u''(y) - 2*y*(1 - y^2)*u'(y)
      - >-
        lam*diff(u(tanh(x)), x) - gam*diff(u(tanh(x)), x, 2)
        = (lam*(1 - y^2) + 2*gam*y*(1 - y^2))*u'(y) - gam*(1 - y^2)^2*u''(y)

  - id: example-1
    place: Example 1
    problem: problems/example-1.yaml
    parameters: { alpha: alpha }
    assume: 0 < alpha < 1

  - id: example-2
    place: Example 2
    problem: problems/example-2.yaml
    parameters: { alpha: alpha }
    assume: 0 < alpha < 1

  - id: example-3
    place: Example 3
    problem: problems/example-3.yaml
    parameters: { alpha: alpha }
    assume: 0 < alpha < 1

  - id: example-4
    place: Example 4
    problem: problems/example-4.yaml
    parameters: { alpha: alpha }
    assume: 0 < alpha < 1
