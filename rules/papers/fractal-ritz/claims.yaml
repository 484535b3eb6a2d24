define:
  M(a): 1 - a + a/gamma(a)
  # P(n, k) is a coefficient of the generating function (11).
  P(n, k): coefficient(coefficient((1 - 2*(2*x-1)*r + r^2 - 2*(2*y-1)*s + s^2)^(-1/2), r, n), s, k)
claims:
  - id: eq-4
    place: (4)
    title: Fractal-fractional derivative of a power
    assume: 0 < alpha < 1, 0 < beta < 1, 0 < t < 1
    for: { p: 0..3 }
    identity: >-
      fractal(t^p, t, alpha, beta)
      = M(alpha)/(beta*(1-alpha))*sum((-alpha/(1-alpha))^i*p!*t^(alpha*i+p+1-beta)/gamma(alpha*i+p+1), i, 0, inf)

  - id: eq-12
    place: (12)
    title: The polynomials of two variables as a double sum
    note: The upper limits are printed as ceilings. The terms that they add vanish, as 1/(-1)! does.
    for: { n: 0..3, k: 0..3 }
    define:
      half(q): product(1/2 - l, l, 0, q-1)
    identity: >-
      P(n, k) = sum(sum((-1)^(r+j)*half(n+k-r-j)*(4*x-2)^(n-2*r)*(4*y-2)^(k-2*j)/(r!*j!*(n-2*r)!*(k-2*j)!),
      j, 0, floor(k/2)), r, 0, floor(n/2))
    misprint: { printed: (1/2)_q is called a falling factorial, correct: the rising factorial }
    corrected:
      define:
        half(q): pochhammer(1/2, q)

  - id: eq-13
    place: (13)
    title: The polynomials as a double hypergeometric series
    for: { n: 0..3, k: 0..3 }
    identity: >-
      P(n, k) = 2^(n+k)*pochhammer(1/2, n+k)*(2*x-1)^n*(2*y-1)^k/(n!*k!)
      *sum(sum(pochhammer(-n/2, r)*pochhammer((1-n)/2, r)*pochhammer(-k/2, j)*pochhammer((1-k)/2, j)
      /(pochhammer((1-2*n-2*k)/2, r+j)*r!*j!*(2*x-1)^(2*r)*(2*y-1)^(2*j)), j, 0, k), r, 0, n)

  - id: eq-14
    place: (14), (15)
    title: The coefficients of x^a y^b, for n, k <= 2
    for: { a: 1..2, b: [1] }
    define:
      member: { basis: legendre-2d, size: 3x3 }
      gram: { basis: legendre-2d, operator: gram, size: 3x3 }
      moments: vector(integral(integral(x^a*y^b*member(n, x, y), x, 0, 1), y, 0, 1), n, 9)
      c: vector(moments(n)/gram(n, n), n, 9)/((a+1)*(b+1))
    identity: x^a*y^b = sum(c(n)*member(n, x, y), n, 0, 8)
    misprint:
      printed: "a factor 1/((a+1)(b+1)), and c_nk = <f, P_nk>/<P_nk, P_nk>"
      correct: "no factor, and c from the whole Gram matrix: the P_nk are not orthogonal"
    corrected:
      define: { c: inverse(gram)*moments }

  - id: eq-20
    place: (17)-(20)
    title: The satisfier function meets all four conditions
    assume: L > 0
    define:
      u(x, t): sin(x)*sin(t) + exp(a*x + b*t)
      lift(x, t): (1 - x/L)*u(0, t) + x/L*u(L, t)
      zeta(x, t): u(x, 0) - lift(x, 0) + t*at(diff(u(x, s) - lift(x, s), s), s, 0) + lift(x, t)
    identity:
      - zeta(x, 0) = u(x, 0)
      - zeta'(x, 0) = u'(x, 0)
      - zeta(0, t) = u(0, t)
      - zeta(L, t) = u(L, t)

  - id: eq-24
    place: (24)
    title: The last step of the error bound
    for: { m: 0..8 }
    inequality: sqrt(integral(integral((x+t)^(2*m+2), x, 0, 1), t, 0, 1)) <= sqrt(2)*2^(m+1)/sqrt((2*m+3)*(m+2))

  - id: eq-24-proof
    place: Proof of (24)
    title: The terms of the Taylor remainder add up to a power
    for: { m: 0..4 }
    identity: sum(binomial(m, r)*t^r*x^(m+1-r), r, 0, m+1) = (x+t)^(m+1)
    misprint: { printed: "binomial(m, r)", correct: "binomial(m+1, r)" }
    corrected:
      identity: sum(binomial(m+1, r)*t^r*x^(m+1-r), r, 0, m+1) = (x+t)^(m+1)

  - id: abc-power
    place: Section 3, needed and not printed
    title: Atangana-Baleanu derivative of a power
    reconstructed: true
    assume: 0 < a < 1
    for: { p: 1..5 }
    identity: abc(x^p, x, a, M(a)) = M(a)*p!/(1-a)*x^p*mittag(a, p+1, -a*x^a/(1-a))

  - id: example-1
    place: Example 1
    problem: problems/example-1.yaml
    parameters: { alpha: alpha, beta: beta, theta: theta, mu: mu }
    assume: 0 < alpha < 1, 0 < beta < 1, 0 < theta < 1, 1 < mu < 2

  - id: example-2
    place: Example 2
    problem: problems/example-2.yaml
    parameters: { alpha: alpha, beta: beta, theta: theta, mu: mu }
    assume: 0 < alpha < 1, 0 < beta < 1, 0 < theta < 1, 1 < mu < 2
