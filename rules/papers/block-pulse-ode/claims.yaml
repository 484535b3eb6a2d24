define:
  pulse: { basis: block-pulse, size: m }
  Phi(t): vector(pulse(k, t), k, m)
  TW: { basis: walsh, operator: change(block-pulse), size: m }
  TH: { basis: haar, operator: change(block-pulse), size: m }
  mean(k): m*integral(f(t), t, k/m, (k+1)/m)
  # The squared L2 error of the expansion of f, on cell k.
  error(k): integral((mean(k) - f(t))^2, t, k/m, (k+1)/m)
claims:
  - id: eq-3
    place: (3)
    title: Product matrix
    basis: block-pulse
    operator: product
    size: [1, 5]
    define:
      V: "[c0, c1, c2, c3, c4]"
    entry: if(i == j, V(i), 0)

  - id: eq-4
    place: (4)
    title: A quadratic form keeps the diagonal of its matrix, on each cell
    parameters: { m: 3 }
    for: { cell: 0..2 }
    assume: 0 < s < 1
    define:
      t: (cell + s)/m
      B: "[[b00, b01, b02], [b10, b11, b12], [b20, b21, b22]]"
    identity: transpose(Phi(t))*B*Phi(t) = sum(B(k, k)*pulse(k, t), k, 0, m - 1)

  - id: eq-5
    place: (5)
    title: Integrals of the functions
    for: { m: [1, 5], k: 0..m-1 }
    identity: integral(pulse(k, t), t, 0, 1) = 1/m

  - id: eq-6
    place: (6)
    title: Gram matrix, on any interval
    basis: block-pulse
    operator: gram
    interval: [a, b]
    assume: a < b
    size: [1, 4, 5]
    entry: if(i == j, (b - a)/size, 0)

  - id: eq-8
    place: (8)
    title: The coefficients are the means over the cells, here of exp(x)
    basis: block-pulse
    operator: multiply(exp(x))
    size: [1, 3]
    where: i == j
    entry: size*integral(exp(t)*phi(i, t), t, 0, 1)

  - id: eq-12
    place: (11), (12)
    title: Integration matrix, on any interval
    basis: block-pulse
    operator: integral
    interval: [a, b]
    assume: a < b
    size: [1, 4, 5]
    factor: (b - a)/size/2
    entry: if(j == i, 1, if(j > i, 2, 0))

  - id: eq-14
    place: (14)
    title: Squared error on a cell, for any linear function
    for: { m: [1, 4, 7], k: 0..m-1 }
    define:
      f(t): f0 + f1*t
    identity: error(k) = f'(xi)^2/(12*m^3)

  - id: eq-31
    place: (31)
    title: Bound on the L2 error, for t^p, whose slope is at most p
    for: { m: [1, 4, 7], p: 1..3 }
    define:
      f(t): t^p
    inequality: sqrt(sum(error(k), k, 0, m - 1)) <= p/(2*sqrt(3)*m)

  - id: eq-37
    place: (37)
    title: Rademacher functions in block pulses
    note: The Rademacher function r_k is the Walsh function of index 2^(k-1).
    parameters: { m: 4 }
    of: matrix(TW(floor(2^(k-1)), c), k, c, 3, m)
    matrix: "[1 1 1 1; 1 1 -1 -1; 1 -1 1 -1]"

  - id: rademacher-cycles
    place: Section 4.1
    title: Number of cycles of r_(n-1), counted by its changes of sign
    parameters: { m: 8 }
    for: { n: 2..4 }
    define:
      cycles: (1 + sum(abs(TW(2^(n-2), c) - TW(2^(n-2), c - 1))/2, c, 1, m - 1))/2
    identity: cycles = 2^(n-1)
    misprint: { printed: "r_(m-1) has 2^(m-1) cycles", correct: "2^(m-2)" }
    corrected:
      identity: cycles = 2^(n-2)

  - id: walsh-products
    place: (38) to (42)
    title: Walsh functions as products of Rademacher functions
    basis: walsh
    operator: change(block-pulse)
    size: 8
    define:
      r(k, t): (-1)^floor(2^k*t)
    entry: product(r(b + 1, (j + 1/2)/size)^mod(floor(i/2^b), 2), b, 0, 2)

  - id: walsh
    place: (43), (44)
    title: Walsh functions in block pulses
    basis: walsh
    operator: change(block-pulse)
    matrix: "[1 1 1 1; 1 1 -1 -1; 1 -1 1 -1; 1 -1 -1 1]"

  - id: eq-48
    place: (48)
    title: Definition of the Haar functions, at the midpoints of the cells
    parameters: { m: 8 }
    for: { j: 0..2, n: 1..2^j }
    define:
      har(t): if(n - 1 <= 2^j*t < n - 1/2, 2^(j/2), if(n - 1/2 <= 2^j*t < n, -2^(j/2), 0))
    identity: vector(TH(2^j + n - 1, c), c, m) = vector(har((c + 1/2)/m), c, m)

  - id: haar
    place: (48) to (52)
    title: Haar functions in block pulses
    note: The radicals are displaced in the text that we have; (48) gives their places.
    basis: haar
    operator: change(block-pulse)
    matrix:
      - [1, 1, 1, 1]
      - [1, 1, -1, -1]
      - [sqrt(2), -sqrt(2), 0, 0]
      - [0, 0, sqrt(2), -sqrt(2)]

  - id: spectra
    place: (47), (55)
    title: Walsh and Haar coefficients from the block-pulse ones, for any cubic
    parameters: { m: 4 }
    define:
      f(t): f0 + f1*t + f2*t^2 + f3*t^3
      FB: matrix(mean(k), r, k, 1, m)
      wal: { basis: walsh, size: m }
      har: { basis: haar, size: m }
    identity:
      - matrix(integral(f(t)*wal(k, t), t, 0, 1), r, k, 1, m) = FB*inverse(TW)
      - matrix(integral(f(t)*har(k, t), t, 0, 1), r, k, 1, m) = FB*inverse(TH)

  - id: eq-73
    place: (73) to (75), (80), (81)
    title: G, W and X_0 against the system (63), (66) that they reduce
    for: { n: 1..3 }
    assume: L > 0
    define:
      P: { basis: block-pulse, operator: integral, size: 3, interval: [0, L] }
      a: "[[a00, a01, a02], [a10, a11, a12], [a20, a21, a22], [a30, a31, a32]]"
      A(k): diag(vector(a(k, s), s, 3))
      B: "[b0, b1, b2]"
      c: "[c0, c1, c2]"
      ones: "[1, 1, 1]"
      X(k): if(k == n, [x0, x1, x2], transpose(P)*X(k + 1) + c(k)*ones)
      G: sum(A(r)*transpose(P)^(n-r), r, 0, n)
      W: B - sum(sum(c(r)*A(k)*transpose(P)^(r-k)*ones, r, k, n-1), k, 0, n-1)
    identity:
      - sum(A(k)*X(k), k, 0, n) - B = G*X(n) - W
      - X(0) = transpose(P)^n*X(n) + sum(c(r)*transpose(P)^r*ones, r, 0, n-1)

  - id: eq-84
    place: (84)
    title: Series of the Bessel function
    expect: agrees
    for: { l: 0..3 }
    identity: besselj(l, t) = sum((-1)^k/(k!*(k+l)!)*(t/2)^(2*k+l), k, 0, inf)

  - id: eq-85
    place: (85)
    title: Reflections of the Bessel function
    for: { l: 0..3 }
    identity:
      - besselj(-l, t) = (-1)^l*besselj(l, t)
      - besselj(l, -t) = (-1)^l*besselj(l, t)

  - id: eq-86
    place: (86)
    title: Derivatives of the solutions of Bessel's equation
    assume: t > 0
    define:
      U(nu, t): A*besselj(nu, t) + B*bessely(nu, t)
    identity:
      - diff(U(nu, t), t) = U(nu - 1, t) - nu/t*U(nu, t)
      - diff(U(nu, t), t) = -U(nu + 1, t) + nu/t*U(nu, t)

  - id: eq-89
    place: (89)
    title: The first six Legendre polynomials
    basis: legendre
    interval: [-1, 1]
    of: vector(phi(l, t), l, 6)
    value: [1, t, (3*t^2 - 1)/2, (5*t^3 - 3*t)/2, (35*t^4 - 30*t^2 + 3)/8, (63*t^5 - 70*t^3 + 15*t)/8]

  - id: example-1
    place: Problem 1, (83)
    title: Stated solution
    for: { l: 1..3 }
    problem: problems/example-1.yaml

  - id: example-1-cleared
    place: Problem 1, (82)
    title: Stated solution
    for: { l: 0..3 }
    problem: problems/example-1-cleared.yaml

  - id: example-2
    place: Problem 2, (87)
    title: Stated solution
    for: { l: 0..5 }
    parameters: { a: a }
    problem: problems/example-2.yaml

  - id: example-3
    place: Problem 3, (91)
    title: Stated solution and right side
    problem: problems/example-3.yaml

  - id: example-4
    place: Problem 4, (93)
    title: Stated solution and right side
    problem: problems/example-4.yaml

  - id: example-5
    place: Problem 5, (95)
    title: Stated solution and right side
    reconstructed: true
    problem: problems/example-5.yaml

  - id: example-6
    place: Problem 6, (97)
    title: Stated solution and right side
    problem: problems/example-6.yaml

  - id: example-7
    place: Problem 7
    title: Stated solution
    problem: problems/example-7.yaml

  - id: example-8
    place: Problem 8
    title: Stated solution
    problem: problems/example-8.yaml
