assume: t0 < tf
define:
  A: 2/(tf - t0)
  T: { basis: chebyshev, interval: [t0, tf] }
  P: { basis: chebyshev, operator: integral, interval: [t0, tf], size: N }
  w(t): (tf - t0)/(2*sqrt((t - t0)*(tf - t)))
claims:
  - id: definition
    place: Definitions 2.1, 2.2
    title: The shifted polynomials as cosines
    for: { m: 0..6 }
    identity: T(m, t0 + (1 + cos(theta))/A) = cos(m*theta)

  - id: weight
    place: after (2)
    title: Weight
    basis: chebyshev
    interval: [t0, tf]
    assume: t0 < t < tf
    identity: (tf - t0)/2*weight(t) = w(t)

  - id: eq-4
    place: (4)
    title: Orthogonality
    for: { m: 0..3, n: 0..m }
    identity: integral(w(t)*T(m, t)*T(n, t), t, t0, tf) = if(m == n, if(m == 0, pi, pi/2), 0)/A

  - id: eq-6
    place: (5), (6)
    title: Integration matrix
    note: The paper shows rows 0, 1, 2, N - 2 and N - 1, which this formula continues.
    basis: chebyshev
    operator: integral
    interval: [t0, tf]
    size: [3, 4, 7]
    factor: 1/A
    define:
      row0: if(j < 2, 1, 0)
      row1: if(j == 0, -1/4, if(j == 2, 1/4, 0))
      other: if(j == 0, (-1)^(i+1)/(i^2 - 1), if(abs(j - i) == 1, (j - i)/(2*j), 0))
    entry: if(i == 0, row0, if(i == 1, row1, other))

  - id: derivative-recurrence
    place: after (6)
    title: A polynomial from the derivatives of its neighbours
    note: The minus sign is lost in the text that we have.
    reconstructed: true
    for: { r: 2..6 }
    identity: T(r, t) = (T'(r + 1, t)/(2*(r+1)) - T'(r - 1, t)/(2*(r-1)))/A

  - id: eq-7
    place: (7)
    title: Exact integral of the last function
    for: { N: 3..7 }
    identity: integral(T(N-1, s), s, t0, t) = ((-1)^N/(N*(N-2)) - T(N-2, t)/(2*(N-2)) + T(N, t)/(2*N))/A

  - id: eq-8
    place: (8)
    title: Product of two polynomials
    basis: chebyshev
    for: { m: 0..5, n: 0..m }
    identity: phi(m, t)*phi(n, t) = (phi(m + n, t) + phi(abs(m - n), t))/2

  - id: eq-10
    place: (9), (10)
    title: Operational vector, as the part that each entry of B adds
    note: Indices start at 1. The vector is a projection; the equality in (9) drops the degrees from N on.
    basis: chebyshev
    operator: apply(f(x)*T(m - 1, x))
    base: 1
    for: { m: 1..6 }
    size: 6
    define:
      T: { basis: chebyshev }
      holds: if(abs(i - m) == j - 1, 1, 0) + if(i + m - 2 == j - 1, 1, 0)
    entry: if(holds == 2, 1, if(holds == 1, 1/2, 0))

  - id: eq-13
    place: (12), (13)
    title: Product matrix, in the rows and columns 0, 1, floor(N/2), N - 2 and N - 1 that are shown
    note: Coefficients from c_N on count as 0.
    for: { N: 7..8 }
    define:
      M: { basis: chebyshev, operator: product, size: N }
      h: floor(N/2)
      shown: "[0, 1, h, N - 2, N - 1]"
      all: "[c0, c1, c2, c3, c4, c5, c6, c7]"
      c(k): if(k < N, all(k), 0)
    of: matrix(2*M(shown(s), shown(r)), r, s, 5, 5)
    matrix:
      - [2*c(0), c(1), c(h), c(N-2), c(N-1)]
      - [2*c(1), 2*c(0) + c(2), c(h-1) + c(h+1), c(N-2) + c(N), c(N-1)]
      - [2*c(h), c(h-1) + c(h+1), 2*c(0) + c(2*h), c(N-h-1), c(N-h)]
      - [2*c(N-2), c(N-2) + c(N), c(N-h-1), 2*c(0), c(1)]
      - [2*c(N-1), c(N-1), c(N-h), c(1), 2*c(0)]
    misprint:
      printed: "c_(N-2) + c_N, c_(N-1), c_(N-i-1), c_(N-i) in the last two rows and columns"
      correct: "each of these subscripts less by 1"
    corrected:
      matrix:
        - [2*c(0), c(1), c(h), c(N-2), c(N-1)]
        - [2*c(1), 2*c(0) + c(2), c(h-1) + c(h+1), c(N-3) + c(N-1), c(N-2)]
        - [2*c(h), c(h-1) + c(h+1), 2*c(0) + c(2*h), c(N-h-2), c(N-h-1)]
        - [2*c(N-2), c(N-3) + c(N-1), c(N-h-2), 2*c(0), c(1)]
        - [2*c(N-1), c(N-2), c(N-h-1), c(1), 2*c(0)]

  - id: eq-18
    place: (14), (17), (18)
    title: The integral term, for a kernel and a function of degree 1, where nothing is truncated
    note: The transposes are detached in the text that we have. The row index of K belongs to t, the outer variable.
    reconstructed: true
    define:
      T: { basis: chebyshev }
      Phi(t): vector(T(k, t), k, 4)
      K: { basis: chebyshev, operator: kernel(k0 + k1*x + k2*t + k3*x*t), size: 4 }
      U: { basis: chebyshev, operator: "product(u0, u1, 0, 0)", size: 4 }
      P: { basis: chebyshev, operator: integral, size: 4 }
    identity: integral((k0 + k1*t + k2*s + k3*t*s)*(u0 + u1*T(1, s)), s, 0, t) = transpose(Phi(t))*K*U*P*Phi(t)

  - id: eq-28
    place: (28)
    title: Square of the error that the integration matrix makes
    for: { N: [3, 5] }
    define:
      all: "[c0, c1, c2, c3, c4]"
      gap(t): sum(all(r)*(integral(T(r, s), s, t0, t) - sum(P(r, k)*T(k, t), k, 0, N-1)), r, 0, N-1)
    identity: integral(w(t)*gap(t)^2, t, t0, tf) = (abs(all(N-1))/(2*A*N)*sqrt(pi/(2*A)))^2

  - id: example-1
    place: Example 1
    title: Stated solution
    problem: problems/example-1.yaml

  - id: example-2
    place: Example 2
    title: Stated solution
    problem: problems/example-2.yaml

  - id: example-3
    place: Example 3
    title: Stated solution
    problem: problems/example-3.yaml

  - id: example-4
    place: Example 4, (41)
    title: Stated solution
    problem: problems/example-4-printed.yaml
    misprint: { printed: "13 - e^(1+t) in the source", correct: "13 - 10 e^(1+t)" }
    corrected:
      problem: problems/example-4.yaml

  - id: example-5
    place: Example 5
    title: Stated solution
    problem: problems/example-5.yaml
