define:
  B: { basis: bernoulli }
  Phi(x): vector(B(k, x), k, n + 1)
  D: matrix(if(c <= r, binomial(r+1, c)/(r+1), 0), r, c, n + 1, n + 1)
  Dh: matrix(if(c <= r, binomial(r, r-c)*B(r-c, 0), 0), r, c, n + 1, n + 1)
  Q: { basis: bernoulli, operator: gram, size: n + 1 }
  # The trapezoid rule with two panels, from the values at 0, x/2 and x; W(0) = 0, W(x/2) = w1 and W(x) = w2.
  hat: { basis: hat, size: 3 }
  trapezoid(k): x*integral((x/2)^(k-1)*w1*hat(1, s) + x^(k-1)*w2*hat(2, s), s, 0, 1)
  # Ito's formula for a function u of t, of w = W(t), and of y with dy = ydrift dt + ynoise dW.
  ydrift: 0
  ynoise: 0
  noise: diff(u, w) + ynoise*diff(u, y)
  drift: diff(u, t) + ydrift*diff(u, y) + (diff(noise, w) + ynoise*diff(noise, y))/2
  start: at(at(at(u, t, 0), w, 0), y, 0)
claims:
  - id: eq-6
    place: (6)
    title: Generating function
    for: { n: 0..6 }
    identity: B(n, x) = n!*coefficient(z*exp(x*z)/(exp(z) - 1), z, n)

  - id: eq-7-9
    place: (7) to (9)
    title: Derivative, mean, difference, and the relation that builds the polynomials
    for: { n: 1..8 }
    identity:
      - diff(B(n, x), x) = n*B(n-1, x)
      - integral(B(n, x), x, 0, 1) = 0
      - B(n, x + 1) - B(n, x) = n*x^(n-1)
      - sum(binomial(n+1, k)*B(k, x), k, 0, n) = (n+1)*x^n

  - id: eq-11
    place: (11)
    title: Differential equation
    for: { n: 1..8 }
    identity: sum(B(k, 0)/k!*diff(B(n, x), x, k), k, 2, n) + (1/2 - x)*diff(B(n, x), x) + n*B(n, x) = 0

  - id: eq-12
    place: (12)
    title: Powers in Bernoulli polynomials
    basis: monomial
    operator: change(bernoulli)
    parameters: { n: 6 }
    size: 7
    matrix: D

  - id: eq-13
    place: (10), (13)
    title: Bernoulli polynomials in powers, by the inverse matrix
    for: { n: [1, 3, 6] }
    identity:
      - Phi(x) = Dh*vector(x^k, k, n + 1)
      - inverse(D) = Dh

  - id: eq-14
    place: (14)
    title: Gram matrix from the Hilbert matrix
    for: { n: 1..6 }
    identity: Q = Dh*matrix(1/(r+c+1), r, c, n + 1, n + 1)*transpose(Dh)

  - id: eq-15
    place: (15)
    title: Integration matrix, truncated
    basis: bernoulli
    operator: integral
    fit: truncation
    size: 2..7
    entry: if(j == 0, -B(i+1, 0)/(i+1), if(j == i + 1, 1/(i+1), 0))

  - id: eq-15-remainder
    place: before (15)
    title: The term that the truncation drops
    for: { n: 1..6 }
    define:
      P: { basis: bernoulli, operator: integral, fit: truncation, size: n + 1 }
    identity: integral(Phi(t), t, 0, x) = P*Phi(x) + vector(if(k == n, B(n+1, x)/(n+1), 0), k, n + 1)

  - id: eq-17
    place: (17) to (19)
    title: Product matrix
    basis: bernoulli
    operator: product
    for: { n: [1, 3] }
    size: n + 1
    define:
      all: "[c0, c1, c2, c3]"
      # Column i of E(k) holds the coefficients of x^k B_i.
      E(k): inverse(Q)*matrix(integral(x^k*B(a, x)*B(b, x), x, 0, 1), a, b, n + 1, n + 1)
      column(k): E(k)*vector(all(s), s, n + 1)
      columns: sum(column(k)*matrix(if(c == k, 1, 0), r, c, 1, n + 1), k, 0, n)
      Ct: transpose(columns)
    matrix: Dh*transpose(Ct)
    misprint: { printed: "C~ = [E~_0, ..., E~_n]^T", correct: "C~ = [E~_0, ..., E~_n]" }
    corrected:
      define: { Ct: columns }

  - id: theorem-2
    place: Theorem 2
    title: Coefficients of a projection, here of the product with x^4
    basis: bernoulli
    operator: multiply(x^4)
    for: { n: 1..3 }
    size: n + 1
    matrix: integral(x^4*Phi(x)*transpose(Phi(x)), x, 0, 1)*inverse(Q)

  - id: theorem-3
    place: Theorem 3
    title: Coefficients of a kernel, here of (x - 2t)^5
    basis: bernoulli
    operator: kernel((x - 2*t)^5)
    for: { n: 1..3 }
    size: n + 1
    matrix: inverse(Q)*integral(integral(Phi(x)*(x - 2*t)^5, x, 0, 1)*transpose(Phi(t)), t, 0, 1)*inverse(Q)

  - id: ito-powers
    place: after (26)
    title: Ito integral of a power, by parts
    note: The vector display lacks the factor 2 in the text that we have. Here y is the integral of t^(k-1) W(t).
    reconstructed: true
    for: { k: 1..6 }
    define:
      u: t^k*w - k*y
      ydrift: t^(k-1)*w
    identity: [drift = 0, noise = t^k, start = 0]

  - id: trapezoid
    place: after (26)
    title: The Ito integral of a power by the trapezoid rule
    for: { k: 1..6 }
    identity: x^k*w2 - k*trapezoid(k) = ((1 - k/4)*w2 - k/2^k*w1)*x^k

  - id: stochastic-matrix
    place: before (27)
    title: Stochastic matrix, with W frozen at two points
    for: { n: [2, 5] }
    define:
      Ds: diag(vector((1 - k/4)*w2 - k/2^k*w1, k, n + 1))
      frozen(k): x^k*w2 - k*trapezoid(k)
    identity: vector(sum(coefficient(B(r, z), z, k)*frozen(k), k, 0, r), r, n + 1) = Dh*Ds*inverse(Dh)*Phi(x)

  - id: eq-27
    place: (27) and the two systems before it
    title: The Volterra term, for a kernel and a function of degree 1, where nothing is truncated
    parameters: { n: 3 }
    define:
      K: { basis: bernoulli, operator: kernel(k0 + k1*x + k2*t + k3*x*t), size: 4 }
      Z: { basis: bernoulli, operator: "product(z0, z1, 0, 0)", size: 4 }
      P: { basis: bernoulli, operator: integral, fit: truncation, size: 4 }
      volterra: integral((k0 + k1*x + k2*t + k3*x*t)*(z0 + z1*B(1, t)), t, 0, x)
    identity: volterra = transpose(Phi(x))*K*transpose(Z)*P*Phi(x)
    misprint: { printed: "the product matrices of Z_1 and Z_3 transposed", correct: "not transposed, as in (24) and (26)" }
    corrected:
      identity: volterra = transpose(Phi(x))*K*Z*P*Phi(x)

  - id: theorem-4
    place: Theorem 4
    title: Bernoulli series with its remainder, for any polynomial of degree 7
    for: { n: 1..6 }
    assume: 0 < x < 1
    define:
      g(x): g0 + g1*x + g2*x^2 + g3*x^3 + g4*x^4 + g5*x^5 + g6*x^6 + g7*x^7
      jump(j): at(diff(g(t), t, j), t, 1) - at(diff(g(t), t, j), t, 0)
      # The periodic B_n(x - t), on each side of t = x.
      remainder: -(integral(B(n, x-t)*diff(g(t), t, n), t, 0, x) + integral(B(n, x-t+1)*diff(g(t), t, n), t, x, 1))/n!
    identity: g(x) = integral(g(t), t, 0, 1) + sum(B(j, x)/j!*jump(j-1), j, 1, n) + remainder

  - id: example-1
    place: Example 1
    title: Stated solution
    problem: problems/example-1.yaml

  - id: example-2
    place: Example 2, (37)
    title: Stated solution, by Ito's formula
    problem: problems/example-2-printed.yaml
    misprint: { printed: "exp((lambda - mu^2/2) t + mu W(t))", correct: "X_0 times that" }
    corrected: { problem: problems/example-2.yaml }

  - id: example-3
    place: Example 3, (38)
    title: Stated solution, by Ito's formula
    problem: problems/example-3-printed.yaml
    misprint: { printed: "exp(t/2 + W(t)) under the integral in s", correct: "exp(s/2 + W(s))" }
    corrected: { problem: problems/example-3.yaml }

  - id: example-4
    place: Example 4, (39)
    title: Stated solution, by Ito's formula
    problem: problems/example-4.yaml

  - id: example-5
    place: Example 5, (40)
    title: Stated solution, by Ito's formula
    note: The text has W(s) for W(t). The inverse cotangent takes its values in (0, pi).
    problem: problems/example-5.yaml

  - id: example-6
    place: Example 6, (41)
    title: Stated solution, by Ito's formula
    problem: problems/example-6.yaml
