basis: genocchi
define:
  m: ceil(alpha)
  # The Gram matrix (13), and the coefficients (21) of t^p.
  D: matrix(2*(-1)^(r+1)*(r+1)!*(c+1)!/(r+c+2)!*genocchi(r+c+2), r, c, size, size)
  projected(p): inverse(D)*vector(integral(t^p*phi(r+1, t), t, 0, 1), r, size)
  # The term (23).
  rho(i, k, j): if(k > i, 0, i!*genocchi(i-k)/((i-k)!*gamma(k+1-alpha))*entry(projected(k-alpha), j-1, 0))

claims:
  - id: numbers
    place: (9), (12)
    title: Genocchi numbers from their generating function and from the Bernoulli numbers
    for: { n: 0..12 }
    identity: n!*coefficient(2*z/(exp(z) + 1), z, n) = 2*(1 - 2^n)*bernoulli(n)

  - id: polynomials
    place: (10), (11)
    title: Generating function and power form
    for: { n: 1..8 }
    identity:
      - phi(n, x) = n!*coefficient(2*z*exp(x*z)/(exp(z) + 1), z, n)
      - phi(n, x) = sum(binomial(n, k)*2*(1 - 2^(n-k))*bernoulli(n-k)*x^k, k, 0, n)

  - id: first-polynomials
    place: under (12)
    title: G_0 to G_5
    identity:
      - genocchi(0, x) = 0
      - vector(phi(k+1, x), k, 5) = [1, 2*x - 1, 3*x^2 - 3*x, 4*x^3 - 6*x^2 + 1, 5*x^4 - 10*x^3 + 5*x]

  - id: degree
    place: under (10)
    title: Degree of G_n
    for: { n: 1..8 }
    define:
      degree: n
    inequality:
      - diff(phi(n, x), x, degree) != 0
      - diff(phi(n, x), x, degree + 1) = 0
    misprint: { printed: "degree n", correct: "degree n - 1" }
    corrected:
      define:
        degree: n - 1

  - id: gram
    place: (13)
    title: Gram matrix
    operator: gram
    size: 8
    base: 1
    entry: 2*(-1)^i*i!*j!/(i+j)!*genocchi(i+j)

  - id: eq-14
    place: (14)
    title: Derivative of G_n
    for: { n: 1..8 }
    identity: diff(phi(n, x), x) = n*genocchi(n-1, x)

  - id: eq-15
    place: (15)
    title: Sum of the end values
    for: { n: 2..8 }
    identity: phi(n, 1) + phi(n, 0) = 0

  - id: eq-16
    place: (16)
    title: G_n as an integral of G_(n-1)
    for: { n: 1..8 }
    identity: phi(n, t) = integral(n*genocchi(n-1, x), x, 0, t) + genocchi(n)

  - id: derivative
    place: Section 4
    title: Matrix of the n-th derivative, as a power of M
    operator: derivative(n)
    size: 6
    for: { n: 1..3 }
    matrix: matrix(if(c == r - 1, r + 1, 0), r, c, size, size)^n

  - id: power-rule
    place: (7)
    title: Caputo derivative of a whole power, against the definition (5)
    reconstructed: true
    assume: [0 < gap < 1, t > 0]
    for: { n: 1..3, k: 0..4 }
    define:
      alpha: n - gap
    identity: integral(diff(s^k, s, n)*(t-s)^(n-alpha-1), s, 0, t)/gamma(n-alpha) = if(k < m, 0, gamma(k+1)/gamma(k+1-alpha)*t^(k-alpha))

  - id: caputo
    place: (22) to (25)
    title: Caputo matrix
    note: The coefficients c_j depend on k, which the paper's notation does not show.
    operator: caputo(alpha)
    assume: 0 < alpha < 3
    size: 4
    base: 1
    entry: sum(rho(i, k, j), k, m, i)

  - id: lemma-1
    place: Lemma 1, (27)
    title: Rows that vanish
    operator: caputo(alpha)
    assume: 1 < alpha < 4
    size: 5
    base: 1
    where: i <= m - 1
    entry: 0

  - id: eq-26
    place: (26)
    title: A row of the Caputo matrix
    note: A term with a negative index counts as 0.
    operator: caputo(alpha)
    assume: 0 < alpha < 2
    size: 3
    base: 1
    entry: sum(rho(m, k, j), k, m, i)
    misprint: { printed: "ceil(alpha) as the first subscript of rho", correct: "i" }
    corrected:
      entry: sum(rho(i, k, j), k, m, i)

  - id: error-bound
    place: Section 3.2
    title: Squared error of the best approximation of t^p, with h = 1 and n = N - 1
    reconstructed: true
    size: 2..5
    for: { p: size..size+1 }
    define:
      n: size - 1
      R: at(diff(t^p, t, n+1), t, 1)
      error(t): t^p - entry(transpose(projected(p))*vector(phi(r+1, t), r, size), 0, 0)
    inequality: integral(error(t)^2, t, 0, 1) <= R^2/((n+1)!^2*(2*n+3))

  - id: example-1
    place: (33)
    title: Nonlinear boundary value problem with three orders
    problem: problems/example-1.yaml
    reconstructed: true

  - id: example-2
    place: (34)
    title: Linear system of orders 3/2 and 5/3
    problem: problems/example-2.yaml

  - id: example-3
    place: (35)
    title: Nonlinear system of orders 3/2 and 1/2
    problem: problems/example-3.yaml
    reconstructed: true

  - id: example-4
    place: (36)
    title: Stiff nonlinear system
    problem: problems/example-4.yaml

  - id: example-5
    place: (37)
    title: Nonlinear system of two equations
    problem: problems/example-5.yaml

  - id: example-6
    place: (38)
    title: Nonlinear system of three equations
    problem: problems/example-6.yaml
