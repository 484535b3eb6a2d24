parameters: { m1: 3, m2: 2 }
define:
  T: { basis: triangular, size: 2*m1 }
  Tt: { basis: triangular, size: 2*m2 }
  T2: { basis: triangular-2d, size: 6x4 }
  block: m1*m2
  ones(rows, columns): matrix(1, i, j, rows, columns)
  P1: matrix(if(j > i, 1/(2*m1), 0), i, j, m1, m1)
  P2: matrix(if(j >= i, 1/(2*m1), 0), i, j, m1, m1)
  W: kron(kron(ones(4, 1), kron([[1, 1, 0, 0]], P1) + kron([[0, 0, 1, 1]], P2)), ones(m2, m2))
  H: kron(kron(identity(2), [[1/3, 1/6], [1/6, 1/3]]/m2), identity(block))
  # The corner at which coefficient n is sampled, by (9).
  sAt(n): (floor(mod(n, block)/m2) + floor(n/(2*block)))/m1
  tAt(n): (mod(n, m2) + mod(floor(n/block), 2))/m2
  # The factor in s of function n: its factor in t has the integral 1/(2*m2).
  factor(n, s): 2*m2*integral(T2(n, s, t), t, 0, 1)
claims:
  - id: eq-3
    place: (3)
    title: Gram matrix in one variable
    basis: triangular
    operator: gram
    for: { m: 1..4 }
    size: 2*m
    entry: if(mod(i, m) == mod(j, m), if(i == j, 1/(3*m), 1/(6*m)), 0)

  - id: gram-2d
    place: Section 2
    title: Gram matrix in two variables
    basis: triangular-2d
    operator: gram
    size: 6x4
    matrix: kron(kron([[1/3, 1/6], [1/6, 1/3]]/m1, [[1/3, 1/6], [1/6, 1/3]]/m2), identity(block))

  - id: P1
    place: (4), (5)
    title: Integration matrix, the columns of T1
    basis: triangular
    operator: integral
    fit: interpolation
    for: { m: 2..4 }
    size: 2*m
    where: j < m
    entry: if(j > mod(i, m), 1, if(j == m-1, 1, 0))/(2*m)
    misprint: { printed: last row 0 0 ... 0 1, correct: a row of zeros }
    corrected:
      entry: if(j > mod(i, m), 1, 0)/(2*m)

  - id: P2
    place: (4), (5)
    title: Integration matrix, the columns of T2
    basis: triangular
    operator: integral
    fit: interpolation
    for: { m: 1..4 }
    size: 2*m
    where: j >= m
    entry: if(j - m >= mod(i, m), 1, 0)/(2*m)

  - id: eq-9
    place: (9)
    title: The samples at the corners give back a bilinear function, cell by cell
    assume: 0 < p < 1, 0 < q < 1
    for: { a: 0..m1-1, b: 0..m2-1 }
    define:
      u(s, t): c0 + c1*s + c2*t + c3*s*t
    identity: sum(u(sAt(n), tAt(n))*T2(n, (a+p)/m1, (b+q)/m2), n, 0, 4*block - 1) = u((a+p)/m1, (b+q)/m2)

  - id: matrix-M
    place: Section 3.1
    title: The functions of one variable from those of two, cell by cell
    assume: 0 < p < 1, 0 < q < 1
    for: { a: 0..m1-1, b: 0..m2-1 }
    define:
      M: kron(kron([[1, 1, 0, 0], [0, 0, 1, 1]], identity(m1)), ones(1, m2))
    identity: vector(T(n, (a+p)/m1), n, 2*m1) = M*vector(T2(n, (a+p)/m1, (b+q)/m2), n, 4*block)

  - id: factors
    place: Section 3.1
    title: The factors in s of the functions of two variables, cell by cell
    assume: 0 < p < 1
    for: { a: 0..m1-1 }
    define:
      s: (a+p)/m1
      Ts: vector(T(floor(n/(2*m2)), s), n, 4*block)
    identity: vector(factor(n, s), n, 4*block) = Ts
    misprint:
      printed: the long display repeats each function 2 m_2 times
      correct: "the Kronecker form beside it, [T1; T1; T2; T2] with each entry m_2 times"
    corrected:
      define:
        Ts: kron(kron([[1, 0], [1, 0], [0, 1], [0, 1]], identity(m1))*vector(T(n, s), n, 2*m1), ones(m2, 1))

  - id: eq-11
    place: (11)
    title: Integration matrix of the factors in s, with the corrected P1
    define:
      primitive(n, s): 2*m2*integral(integral(T2(n, x, t), t, 0, 1), x, 0, s)
    identity: matrix(primitive(i, sAt(j)), i, j, 4*block, 4*block) = W

  - id: products
    place: (2), and properties iii, iv, vi
    title: The product matrix is diagonal when functions are interpolated
    basis: triangular
    operator: multiply(c0 + c1*x + c2*x^2)
    fit: interpolation
    size: 2*m1
    define:
      s: (mod(i, m1) + floor(i/m1))/m1
    entry: if(i == j, c0 + c1*s + c2*s^2, 0)

  - id: eq-22
    place: (22)
    title: The integral in t of the products, after the product rule in s
    note: The rule keeps the pairs with the same factor in s, whose square has the integral 1/(3*m1).
    define:
      gram: { basis: triangular-2d, operator: gram, size: 6x4 }
    identity: matrix(if(floor(i/(2*block)) == floor(j/(2*block)), 3*m1*gram(i, j), 0), i, j, 4*block, 4*block) = H

  - id: eq-23
    place: (23)
    title: The diagonal as a matrix times the coefficients
    note: Both sides are linear in K and in C, so powers of three symbols cover every K and C.
    parameters: { m1: 2, m2: 1 }
    define:
      KH: matrix(x^i*y^j, i, j, 4*block, 4*block)*H
      C: vector(z^n, n, 4*block)
      whole: KH*diag(C)*W
    identity: vector(whole(n, n), n, 4*block) = matrix(KH(i, j)*W(j, i), i, j, 4*block, 4*block)*C

  - id: eq-24
    place: (24)
    title: The system, for a kernel and a solution that the rules integrate exactly
    parameters: { m1: 2, m2: 1 }
    define:
      k(s, t, x, y): (1 + t)*(2 + y)
      u(s, t): 1 + t
      g(s, t): u(s, t) - lambda*integral(integral(k(s, t, x, y)*u(x, y), y, 0, 1), x, 0, s)
      KH: matrix(k(sAt(i), tAt(i), sAt(j), tAt(j)), i, j, 4*block, 4*block)*H
      Pi: matrix(KH(i, j)*W(j, i), i, j, 4*block, 4*block)
      C: vector(u(sAt(n), tAt(n)), n, 4*block)
      G: vector(g(sAt(n), tAt(n)), n, 4*block)
    identity: C - Pi*C = G
    misprint: { printed: C - Pi C_p = G, correct: C - lambda Pi C_p = G }
    corrected:
      identity: C - lambda*Pi*C = G

  - id: example-1
    place: Example 1
    problem: problems/example-1-printed.yaml
    misprint: { printed: -exp(5s+t) in g, correct: +exp(5s+t) }
    corrected: { problem: problems/example-1.yaml }

  - id: eq-25
    place: Example 2, (25)
    title: The form with y in [-1, 1]
    define:
      u(s, t): sin(s) + t
      term: integral(integral(y*exp(x)*u(x, y), y, -1, 1), x, 0, s)
    identity: u(s, t) = sin(s) + t - 2*exp(s)/3 + 2/3 - term
    misprint: { printed: a minus before the integral, correct: a plus }
    corrected:
      identity: u(s, t) = sin(s) + t - 2*exp(s)/3 + 2/3 + term

  - id: example-2
    place: Example 2, below (25)
    problem: problems/example-2-printed.yaml
    misprint: { printed: a minus before the integral, correct: a plus }
    corrected: { problem: problems/example-2.yaml }

  - id: example-3
    place: Example 3, (26)
    problem: problems/example-3-printed.yaml
    misprint: { printed: -2 s^3 t^2/3 in g, correct: +s^3 t^2/3 }
    corrected: { problem: problems/example-3.yaml }

  - id: example-4
    place: Example 4
    problem: problems/example-4-printed.yaml
    misprint: { printed: "-s^5/5 + t^2 in g, and exp(-4x) in the kernel", correct: "-s^5 t^2/5, and exp(-4y)" }
    corrected: { problem: problems/example-4.yaml }

  - id: example-3-inferred
    place: Table 3
    problem: problems/example-3-inferred.yaml
    reconstructed: true

  - id: example-4-inferred
    place: Table 4
    problem: problems/example-4-inferred.yaml
    reconstructed: true
