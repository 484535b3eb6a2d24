basis: legendre
interval: [0, T]
define:
  # (9), and the coefficients of t^p, which the paper calls h, d and e without giving them.
  a(i, s): (-1)^(i+s)*(i+s)!/((i-s)!*s!^2*T^s)
  c(p, k): (2*k+1)*T^p*gamma(p+1)^2/(gamma(p+1-k)*gamma(p+k+2))
  # The normalisation, and the constants of (6).
  AB: 1 - alpha + alpha/gamma(alpha)
  upsilon: (1-alpha)/AB
  omega: 1/(AB*gamma(alpha))
  F(i, k): sum(gamma(s+1)*a(i, s)*c(s+alpha, k)/gamma(s+alpha+1), s, 0, i)

claims:
  - id: eq-6
    place: (5), (6)
    title: Atangana-Baleanu integral of a power, from its definition
    assume: [0 < alpha < 1, p > 0, t > 0]
    identity:
      - abint(t^p, t, alpha, AB) = (1-alpha)/AB*t^p + alpha/(AB*gamma(alpha))*integral((t-s)^(alpha-1)*s^p, s, 0, t)
      - abint(t^p, t, alpha, AB) = upsilon*t^p + omega*gamma(alpha+1)*rlint(t^p, t, alpha)

  - id: abc-power
    place: under (6)
    title: Atangana-Baleanu derivative of a power
    assume: [0 < alpha < 1, p > 0, t > 0]
    identity: abc(t^p, t, alpha, AB) = AB*p!*t^p/(1-alpha)*mittag(alpha, 1+p, -alpha/(1-alpha)*t^alpha)

  - id: abc-constant
    place: under (6)
    title: Atangana-Baleanu derivative of t^0
    assume: [0 < alpha < 1, t > 0]
    parameters: { p: 0 }
    identity: abc(t^p, t, alpha, AB) = AB*p!*t^p/(1-alpha)*mittag(alpha, 1+p, -alpha/(1-alpha)*t^alpha)
    misprint: { printed: "the rule for t^beta with beta >= 0", correct: "beta > 0; a constant has derivative 0" }
    corrected:
      identity: abc(t^p, t, alpha, AB) = 0

  - id: abint-power
    place: under (6)
    title: Atangana-Baleanu integral of a constant and of a power
    assume: [0 < alpha < 1, p > 0, t > 0]
    identity:
      - abint(C, t, alpha, AB) = C*(upsilon + omega*t^alpha)
      - abint(t^p, t, alpha, AB) = t^p*(upsilon + omega*(alpha+1+p)*beta(1+p, 1+alpha)*t^alpha)

  - id: inversion
    place: under (6)
    title: The integral undoes the derivative, for z = z0 + t^p
    assume: [0 < alpha < 1, p > 0, t > 0]
    define:
      z(t): z0 + t^p
    identity: abint(abc(z(t), t, alpha, AB), t, alpha, AB) = z(t) - z0

  - id: theorem-1
    place: Theorem 1
    title: The derivative as a series of integrals, for z = t^p
    note: The prime on z is restored.
    assume: [0 < alpha < 1, p > 0, t > 0]
    identity: abc(t^p, t, alpha, AB) = AB/(1-alpha)*sum((-alpha/(1-alpha))^r*rlint(diff(t^p, t), t, r*alpha+1), r, 0, inf)

  - id: recurrence
    place: (7)
    title: Recurrence, in 2t/T - 1
    for: { i: 1..6 }
    identity: phi(i+1, t) = (1+2*i)/(1+i)*(2*t/T - 1)*phi(i, t) - i/(1+i)*phi(i-1, t)

  - id: power-form
    place: (8), (9)
    title: Power form
    for: { i: 0..6 }
    identity: phi(i, t) = sum(a(i, s)*t^s, s, 0, i)

  - id: orthogonality
    place: under (9)
    title: Orthogonality
    for: { i: 0..5, s: 0..i }
    identity: integral(phi(i, t)*phi(s, t), t, 0, T) = if(i == s, T/(1+2*i), 0)

  - id: power-coefficients
    place: (14), (16), (18)
    title: Coefficients of t^p
    reconstructed: true
    assume: [p > 0, T > 0]
    for: { k: 0..5 }
    identity: (1+2*k)/T*integral(t^p*phi(k, t), t, 0, T) = c(p, k)

  - id: lemma-1
    place: Lemma 1
    title: Matrix of L(q*t)
    operator: scale(q)
    assume: 0 < q < 1
    entry: sum(a(i, s)*c(s, j)*q^s, s, 0, i)

  - id: lemma-2-integral
    place: Lemma 2
    title: Integration matrix
    reconstructed: true
    operator: integral
    entry: sum(a(i, s)*c(s+1, j)/(s+1), s, 0, i)

  - id: lemma-2-product
    place: Lemma 2
    title: Product matrix
    reconstructed: true
    operator: product
    size: 4
    define:
      z(t): c0*phi(0, t) + c1*phi(1, t) + c2*phi(2, t) + c3*phi(3, t)
    entry: (2*j+1)/T*integral(phi(i, t)*z(t)*phi(j, t), t, 0, T)

  - id: theorem-2
    place: Theorem 2
    title: Matrix of the integral up to q*t
    operator: integral(q)
    assume: 0 < q < 1
    entry: sum(a(i, s)*c(s+1, j)*q^(s+1)/(s+1), s, 0, i)

  - id: eq-19
    place: (19)
    title: Riemann-Liouville integration matrix
    operator: rlint(alpha)
    assume: 0 < alpha <= 1
    entry: F(i, j)

  - id: theorem-3
    place: Theorem 3
    title: Atangana-Baleanu integration matrix
    operator: abint(alpha, AB)
    assume: 0 < alpha <= 1
    size: 5
    entry: if(i == j, upsilon, 0) + omega*gamma(alpha+1)*F(i, j)

  - id: example-1
    place: Example 1
    title: Linear pantograph Volterra equation with a logarithmic solution
    problem: problems/example-1.yaml

  - id: example-2
    place: Example 2
    title: Nonlinear pantograph Volterra equation with a quadratic solution
    problem: problems/example-2.yaml
    reconstructed: true

  - id: example-3
    place: Example 3
    title: Linear pantograph Volterra equation with an exponential solution
    problem: problems/example-3.yaml

  - id: example-4
    place: Example 4
    title: Pantograph equation
    problem: problems/example-4.yaml
