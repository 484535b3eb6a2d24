define:
  legendre: { basis: legendre }
  psi(l, x): sqrt(2*l+1)*legendre(l, x)
  # The trial functions at level 0, and the moments with which the tests by powers are written.
  trialX(l, x): x*(x-1)*psi(l, x)
  trialT(l, t): t*psi(l, t)
  X(order, shift): matrix(integral(x^(i+shift)*caputo(trialX(l, x), x, order), x, 0, 1), i, l, M, M)
  T(order): matrix(integral(t^i*caputo(trialT(l, t), t, order), t, 0, 1), i, l, M, M)
  P: vector(integral(x^floor(k/M)*integral(t^mod(k, M)*h(x, t), t, 0, 1), x, 0, 1), k, M^2)
  augmented: matrix(if(j < M^2, G(i, j), P(i)), i, j, M^2, M^2 + 1)
claims:
  - id: power-rule
    place: Below (1)
    title: Caputo derivative of a power
    assume: 0 < alpha < 2
    for: { k: 0..5 }
    identity: caputo(x^k, x, alpha) = if(k < alpha, 0, gamma(k+1)/gamma(k-alpha+1)*x^(k-alpha))

  - id: recurrence
    place: Section 2
    title: Recurrence of the shifted Legendre polynomials
    for: { m: 1..8 }
    identity: legendre(m+1, t) = (2*m+1)*(2*t-1)/(m+1)*legendre(m, t) - m/(m+1)*legendre(m-1, t)

  - id: multiwavelets
    place: Section 2
    title: The multiwavelets on their cells
    assume: L > 0, 0 < s < 1
    for: { k: 0..1, n: 0..2^k - 1, m: 0..2 }
    define:
      wavelet: { basis: multiwavelet(k), size: 3*2^k, interval: [0, L] }
      t: (n + s)*L/2^k
    identity: wavelet(3*n + m, t) = sqrt(2*m+1)*2^(k/2)/sqrt(L)*legendre(m, 2^k*t/L - n)

  - id: orthonormal
    place: Section 2
    title: The multiwavelets of one cell are orthonormal
    assume: L > 0
    for: { k: 0..2, n: 0..2^k - 1 }
    define:
      wavelets(t): vector(sqrt(2*m+1)*2^(k/2)/sqrt(L)*legendre(m, 2^k*t/L - n), m, 4)
    identity: integral(wavelets(t)*transpose(wavelets(t)), t, n*L/2^k, (n+1)*L/2^k) = identity(4)

  - id: eq-5
    place: (5)
    title: The functions of two variables have norm 1
    note: The undefined k_2 of the text is read as k.
    assume: L > 0, H > 0
    for: { p: 1..2, k: 1..2, l: 0..1, j: 0..2 }
    define:
      A: sqrt((2*l+1)*(2*j+1))*2^((p+k)/2)/sqrt(L*H)
      end: H/2^p
    identity: integral(integral((A*legendre(l, 2^p*x/L)*legendre(j, 2^k*t/H))^2, t, 0, end), x, 0, L/2^p) = 1
    misprint: { printed: "2^(k_2) in the argument, and the cell ends at (i+1) T/2^p", correct: 2^k in both places }
    corrected:
      define: { end: H/2^k }

  - id: eq-8
    place: Lemma 1, (8)
    title: Error bound, for x^a t^(J-a) on the unit square with M = N = J and p = k
    for: { J: 1..2, p: 1..2, a: 0..J }
    define:
      # The squared norm of the projection of x^q.
      kept(q): sum(sum((2*m+1)*2^p*integral(x^q*legendre(m, 2^p*x - n), x, n/2^p, (n+1)/2^p)^2, m, 0, J-1), n, 0, 2^p - 1)
      error: sqrt(integral(x^(2*a), x, 0, 1)*integral(t^(2*(J-a)), t, 0, 1) - kept(a)*kept(J-a))
      S: a!*(J-a)!
    inequality: error <= S*(J+1)*binomial(J, floor(J/2))/(J!*(2*J+1)*(2^(2*p))^((2*J+1)/2))
    misprint:
      printed: S (J+1) binomial(J, [J/2]) (L T)^(J+1/2)/(J! (2J+1) 2^((p+k)(J+1/2)))
      correct: S sqrt(L T) (L/2^p + T/2^k)^J/J!, from Taylor's formula, for M = N = J
    corrected:
      inequality: error <= S*(2/2^p)^J/J!

  - id: eq-11
    place: (11), and s below (13)
    title: The source term after the boundary values are taken out
    assume: 0 < alpha1 < alpha < 1, 0 < beta1 < 1, 1 < beta < 2, L > 0
    define:
      g1(t): p0 + p1*t + p2*t^2
      g2(t): q0 + q1*t + q2*t^3
      lift(x, t): (L-x)/L*g1(t) + x/L*g2(t)
    identity: >-
      a*caputo(lift(x, t), t, alpha1) + b*caputo(lift(x, t), x, beta) + c*caputo(lift(x, t), x, beta1) + d*lift(x, t)
      - caputo(lift(x, t), t, alpha)
      = (x-L)/L*caputo(g1(t), t, alpha) - x/L*caputo(g2(t), t, alpha) + (L-x)/L*a*caputo(g1(t), t, alpha1)
      + x/L*a*caputo(g2(t), t, alpha1) + b/L*(g2(t) - g1(t))*caputo(x, x, beta) + c/L*(g2(t) - g1(t))*caputo(x, x, beta1)
      + (L-x)/L*d*g1(t) + x/L*d*g2(t)

  - id: eq-15
    place: (15)
    title: The interpolating function meets the boundary conditions (13)
    assume: L > 0
    define:
      u(x, t): a + b*x + (c + d*x)*t^2 + x^2
      w(x, t): u(x, 0) + (x-L)/L*u(0, t) - x/L*u(L, t)
    identity: ["w(0, t) = 0", "w(L, t) = 0"]
    misprint: { printed: g_1(t) and g_2(t), correct: g_1(0) and g_2(0) }
    corrected:
      define:
        w(x, t): u(x, 0) + (x-L)/L*u(0, 0) - x/L*u(L, 0)

  - id: matrix-D
    place: (18), Example 2
    title: The trial functions in x, in powers; the fractions stand for square roots
    of: matrix(coefficient(trialX(l, x), x, k), k, l, 5, 3)
    matrix:
      - [0, 0, 0]
      - [-1, 1351/780, -2889/1292]
      - [1, -1351/260, 2207/141]
      - [0, 1351/390, -8667/323]
      - [0, 0, 4253/317]
    tolerance: 1e-5
    expect: agrees

  - id: matrix-M
    place: (19), Example 2
    title: The trial functions in t, in powers; the fractions stand for square roots
    of: matrix(coefficient(trialT(l, t), t, k), k, l, 4, 3)
    matrix:
      - [0, 0, 0]
      - [1, -1351/780, 2889/1292]
      - [0, 1351/390, -4253/317]
      - [0, 0, 4253/317]
    tolerance: 1e-5
    expect: agrees

  - id: example-1-system
    place: Example 1
    title: The augmented matrix [G; P] for alpha = 0.7
    parameters: { M: 2 }
    define:
      G: kron(X(0, 0), T(0.7) - T(0.1)/2) + kron(X(1.8, 1) - X(0.8, 1), T(0))
      u(x, t): x^2*(1-x)*t^2
      h(x, t): caputo(u(x, t), t, 0.7) - caputo(u(x, t), t, 0.1)/2 + x*caputo(u(x, t), x, 1.8) - x*caputo(u(x, t), x, 0.8)
    of: augmented
    matrix:
      - [0.3617103291, 0.1120602997, 0.3993838574, 0.2305843776, -0.1834635525]
      - [0.2551082358, 0.1341812003, 0.2662559049, 0.2305843776, -0.1407905414]
      - [0.2458067810, 0.0935299831, 0.4640067960, 0.2511328289, -0.1628529334]
      - [0.1708551955, 0.1045904334, 0.3117571954, 0.2549642813, -0.1240554262]
    expect: agrees

  - id: example-2-system
    place: Example 2
    title: The augmented matrix [G; P] for alpha = 0.9
    base: 1
    parameters: { M: 3 }
    define:
      G: kron(X(0, 0), T(0.9) + T(0.1)) - kron(X(2, 0), T(0))
      h(x, t): (6*t^2.1/gamma(3.1) + 6*t^2.9/gamma(3.9) + pi^2*t^3)*sin(pi*x)
    of: augmented
    matrix:
      - [-1.250, -0.887, -0.300, 0, 0, 0, -2.124, -1.153, 0.134, 2.316]
      - [-0.810, -0.847, -0.469, 0, 0, 0, -1.430, -1.170, -0.190, 1.828]
      - [-0.601, -0.743, -0.534, 0, 0, 0, -1.073, -1.062, -0.361, 1.510]
      - [-0.625, -0.443, -0.150, -0.909, -0.554, -0.052, -1.062, -0.576, 0.067, 1.158]
      - [-0.405, -0.424, -0.234, -0.602, -0.547, -0.184, -0.713, -0.585, -0.952, 0.914]
      - [-0.300, -0.371, -0.267, -0.450, -0.489, -0.247, -0.536, -0.531, -0.181, 0.755]
      - [-0.408, -0.285, -0.090, -0.909, -0.554, -0.052, -1.17, -0.659, 0.029, 0.689]
      - [-0.265, -0.273, -0.146, -0.602, -0.547, -0.184, -0.781, -0.663, -0.147, 0.543]
      - [-0.197, -0.240, -0.168, -0.450, -0.489, -0.247, -0.587, -0.598, -0.237, 0.449]
    misprint: { printed: "-1.430 in row 2, column 7; -0.952 in row 5, column 9", correct: "-1.427; -0.0952" }
    corrected:
      expect: agrees
      matrix:
        - [-1.250, -0.887, -0.300, 0, 0, 0, -2.124, -1.153, 0.134, 2.316]
        - [-0.810, -0.847, -0.469, 0, 0, 0, -1.427, -1.170, -0.190, 1.828]
        - [-0.601, -0.743, -0.534, 0, 0, 0, -1.073, -1.062, -0.361, 1.510]
        - [-0.625, -0.443, -0.150, -0.909, -0.554, -0.052, -1.062, -0.576, 0.067, 1.158]
        - [-0.405, -0.424, -0.234, -0.602, -0.547, -0.184, -0.713, -0.585, -0.0952, 0.914]
        - [-0.300, -0.371, -0.267, -0.450, -0.489, -0.247, -0.536, -0.531, -0.181, 0.755]
        - [-0.408, -0.285, -0.090, -0.909, -0.554, -0.052, -1.17, -0.659, 0.029, 0.689]
        - [-0.265, -0.273, -0.146, -0.602, -0.547, -0.184, -0.781, -0.663, -0.147, 0.543]
        - [-0.197, -0.240, -0.168, -0.450, -0.489, -0.247, -0.587, -0.598, -0.237, 0.449]

  - id: example-1
    place: Example 1
    problem: problems/example-1.yaml
    parameters: { alpha: alpha, alpha1: alpha1, beta: beta, beta1: beta1 }
    assume: 0 < alpha1 < alpha < 1, 0 < beta1 < 1, 1 < beta < 2

  - id: example-2
    place: Example 2
    problem: problems/example-2.yaml
    parameters: { alpha: alpha, alpha1: alpha1 }
    assume: 0 < alpha1 < 1, 0 < alpha < 2
