assume: 0 < g < 1
define:
  M(a): 1 - a + a/gamma(a)
  B: { basis: bernstein, size: m + 1 }
  Phi(x): vector(B(k, x), k, m + 1)
  Q: { basis: bernstein, operator: gram, size: m + 1 }
  F: { basis: bernstein, operator: integral, size: m + 1 }
  d: vector(1, k, m + 1)
  C: vector(k/m, k, m + 1)
claims:
  - id: eq-4
    place: (4)
    title: Atangana-Baleanu derivative of t^2, from its integral
    parameters: { g: 1/2, t: 7/10 }
    identity: abc(t^2, t, g, M(g)) = M(g)/(1-g)*integral(2*s*mittag(g, -g*(t-s)^g/(1-g)), s, 0, t)

  - id: eq-5
    place: (5)
    title: Atangana-Baleanu integral of a power, from its integral
    assume: 0 < g < 1, t > 0, p > 0
    identity: abint(t^p, t, g, M(g)) = (1-g)/M(g)*t^p + g/(M(g)*gamma(g))*integral((t-s)^(g-1)*s^p, s, 0, t)

  - id: eq-8
    place: (8)
    title: Atangana-Baleanu integral of a constant
    identity: abint(c, t, g, M(g)) = c/M(g)*(1 - g + t^g/gamma(g))

  - id: eq-9
    place: (9)
    title: Atangana-Baleanu integral of a power
    assume: 0 < g < 1, p > 0
    identity: abint(t^p, t, g, M(g)) = t^p/M(g)*(1 - g + g*gamma(p+1)/gamma(g+p+1)*t^g)

  - id: eq-11
    place: (11)
    title: The derivative as a series of Riemann-Liouville integrals
    assume: 0 < g < 1, 0 < t < 1
    for: { p: 1..3 }
    identity: abc(t^p, t, g, M(g)) = M(g)/(1-g)*sum((-g/(1-g))^n*rlint(diff(t^p, t), t, n*g + 1), n, 0, inf)

  - id: eq-14
    place: (14)
    title: The integral undoes the derivative
    define:
      z(t): c0 + c1*t + c2*t^2 + c3*t^3
    identity: abint(abc(z(t), t, g, M(g)), t, g, M(g)) = z(t) - z(0)

  - id: eq-17
    place: (16), (17)
    title: Bernstein polynomials in powers
    for: { m: 1..6, i: 0..m }
    identity:
      - B(i, t) = binomial(m, i)*t^i*(1-t)^(m-i)
      - B(i, t) = sum((-1)^k*binomial(m, i)*binomial(m-i, k)*t^(i+k), k, 0, m-i)

  - id: matrix-A
    place: Below (17)
    title: The triangular matrix from powers to Bernstein polynomials
    reconstructed: true
    for: { m: 1..6 }
    identity: Phi(t) = matrix((-1)^(j-i)*binomial(m, i)*binomial(m-i, j-i), i, j, m+1, m+1)*vector(t^k, k, m+1)

  - id: eq-21
    place: (21), (22)
    title: The coefficients of a polynomial, through the inverse Gram matrix
    for: { m: 1..5, p: 0..m }
    identity: integral(t^p*transpose(Phi(t)), t, 0, 1)*inverse(Q)*Phi(x) = x^p

  - id: eq-23
    place: Below (23)
    title: The coefficients of a function of two variables
    for: { m: 1..3 }
    define:
      z(x, t): 1 + x*t^m
      moments: integral(integral(z(y, s)*Phi(y)*transpose(Phi(s)), s, 0, 1), y, 0, 1)
      Z: moments
    identity: transpose(Phi(x))*Z*Phi(t) = z(x, t)
    misprint: { printed: "z_ij = <B_i, <z, B_j>>", correct: "Z = Q^(-1) [<B_i, <z, B_j>>] Q^(-1)" }
    corrected:
      define:
        Z: inverse(Q)*moments*inverse(Q)

  - id: eq-24
    place: (24), (26)
    title: The last step of the error bound
    reconstructed: true
    for: { m: 0..8 }
    inequality: sqrt(integral(integral((x+t)^(2*m+2), x, 0, 1), t, 0, 1)) <= sqrt(2)*2^(m+1)/sqrt((2*m+3)*(m+2))

  - id: eq-29
    place: (29)
    title: The Riemann-Liouville matrix, which the paper only cites
    reconstructed: true
    for: { m: 1..4 }
    define:
      Fg: { basis: bernstein, operator: rlint(g), size: m + 1 }
      A: matrix((-1)^(j-i)*binomial(m, i)*binomial(m-i, j-i), i, j, m+1, m+1)
      G: matrix(k!/(gamma(k+1+g)*(k+l+1+g)), k, l, m+1, m+1)
    identity: Fg = A*G*transpose(A)*inverse(Q)

  - id: eq-31
    place: (31)
    title: The matrix of the Atangana-Baleanu integral
    for: { m: 1..4 }
    define:
      Fg: { basis: bernstein, operator: rlint(g), size: m + 1 }
      Ig: { basis: bernstein, operator: "abint(g, 1 - g + g/gamma(g))", size: m + 1 }
    identity: Ig = (1-g)/M(g)*(identity(m+1) + g/(1-g)*Fg)

  - id: eq-40
    place: Below (36), and (40)
    title: The coefficients of 1 and of x
    for: { m: 1..6 }
    identity: [transpose(d)*Phi(x) = 1, transpose(C)*Phi(x) = x]

  - id: eq-36-39
    place: (36), (39)
    title: The solution and its slope from its second derivative, for polynomials of degree m
    for: { m: 2..3, p: 0..m }
    define:
      z(x, t): x^p*(a + b*t^m)
      dual(t): inverse(Q)*Phi(t)
      Z: integral(dual(x)*diff(x^p, x, 2), x, 0, 1)*transpose(integral(dual(t)*z(1, t), t, 0, 1))
      P(x): transpose(integral(dual(t)*z(x, t), t, 0, 1))
      P0: if(p == 0, 1, 0)*P(1)
      M1: transpose(F)*Z - d*transpose(Phi(1))*transpose(F^2)*Z - d*P0 + d*P(1)
      M2: transpose(F^2)*Z + d*P0 + C*P(1) - C*P0 - C*transpose(Phi(1))*transpose(F^2)*Z
    identity:
      - diff(z(x, t), x) = transpose(Phi(x))*M1*Phi(t)
      - z(x, t) = transpose(Phi(x))*M2*Phi(t)

  - id: eq-44
    place: (44)
    title: The system holds for a polynomial solution of the equation with g = 1
    for: { m: 2..3 }
    define:
      z(x, t): (x - lam*t)^2 + 2*kap*t
      dual(t): inverse(Q)*Phi(t)
      K(k): integral(dual(x)*transpose(integral(dual(t)*diff(z(x, t), x, k), t, 0, 1)), x, 0, 1)
      W: integral(dual(x)*z(x, 0), x, 0, 1)
      Ig: { basis: bernstein, operator: abint(1), size: m + 1 }
    identity: K(0) - W*transpose(d) - kap*K(2)*Ig + lam*K(1)*Ig = 0

  - id: example-1
    place: Example 1
    title: The solution for g = 1
    problem: problems/example-1.yaml
    parameters: { lam: lam, kap: kap }
    assume: kap > 0

  - id: example-2
    place: Example 2, (50)
    title: The solution for g = 1
    problem: problems/example-2-printed.yaml
    assume: kap > 0
    misprint:
      printed: c = (lambda +- sqrt(lambda^2 + 4 kappa lambda))/(2 kappa)
      correct: c = (-lambda +- sqrt(lambda^2 + 4 kappa b))/(2 kappa)
    corrected:
      problem: problems/example-2.yaml
      parameters: { lam: lam, kap: kap, a: a, b: b }
      assume: kap > 0, b > 0

  - id: example-3
    place: Example 3
    title: The solution for g = 1
    problem: problems/example-3.yaml
    assume: []
