define:
  B: { basis: bernoulli }
  P: { basis: gram-schmidt(bernoulli), size: 10 }
  Phi(t): vector(P(k, t), k, n + 1)
  Theta: { basis: gram-schmidt(bernoulli), operator: integral, size: n + 1 }
  block: "[[(a0 + 2*a1)/4, a0/(4*sqrt(3))], [-sqrt(3)*(a0 + 2*a1)/12, -a0/12]]"
  LL: matrix(if(r < 2 and c < 2, block(r, c), 0), r, c, n + 1, n + 1)
  # Any cubic y has y'' = C^T Phi, and for n = 4 no integration of it is truncated.
  y(t): y0 + y1*t + y2*t^2 + y3*t^3
  C: transpose(integral(y''(t)*Phi(t), t, 0, 1))
  source(t): y''(t) + a1*y'(t) + a0*y(t)
  shifted(t): source(t) - (y(1) - y(0))*(a0*t + a1) - a0*y(0)
  K: identity(n + 1) + a1*Theta + a0*Theta^2
claims:
  - id: eq-1
    place: (1)
    title: The Bernoulli polynomials by their values at 0, against the generating function
    for: { n: 0..8 }
    identity: n!*coefficient(w*exp(t*w)/(exp(w) - 1), w, n) = sum(binomial(n, j)*B(j, 0)*t^(n-j), j, 0, n)

  - id: eq-2
    place: (2)
    title: Bernoulli numbers as a double sum
    note: The printed sum is B_n(1), which differs from B_n(0) at n = 1 alone.
    for: { n: 0..12 }
    define:
      double: -sum((-1)^j/j*binomial(n+1, j)*sum(k^n, k, 1, j), j, 1, n+1)
    identity: B(n, 0) = double
    misprint: { printed: "a sum that gives B_1(0) = 1/2", correct: "(-1)^n times that sum" }
    corrected:
      identity: B(n, 0) = (-1)^n*double

  - id: first-polynomials
    place: after (2)
    title: The first five Bernoulli polynomials
    of: vector(B(n, t), n, 5)
    value: [1, t - 1/2, t^2 - t + 1/6, t^3 - 3*t^2/2 + t/2, t^4 - 2*t^3 + t^2 - 1/30]

  - id: eq-3-4
    place: (3), (4)
    title: Mean, derivative and difference
    for: { n: 1..12 }
    identity:
      - integral(B(n, t), t, 0, 1) = 0
      - diff(B(n, t), t) = n*B(n-1, t)
      - B(n, t + 1) - B(n, t) = n*t^(n-1)

  - id: eq-6
    place: (6)
    title: The first six orthonormal polynomials
    parameters: { n: 5 }
    of: Phi(t)
    value:
      - 1
      - sqrt(3)*(-1 + 2*t)
      - sqrt(5)*(1 - 6*t + 6*t^2)
      - sqrt(7)*(-1 + 12*t - 30*t^2 + 20*t^3)
      - 3*(1 - 20*t + 90*t^2 - 140*t^3 + 70*t^4)
      - sqrt(11)*(-1 + 30*t - 210*t^2 + 560*t^3 - 630*t^4 + 252*t^5)

  - id: end-values
    place: after (16)
    title: Values at 1
    for: { k: 0..9 }
    identity: P(k, 1) = sqrt(2*k + 1)

  - id: eq-7
    place: (7)
    title: Integral of the first member
    identity: integral(P(0, s), s, 0, t) = P(0, t)/2 + P(1, t)/(2*sqrt(3))

  - id: eq-8
    place: (8)
    title: Integrals of the other members
    for: { k: 1..8 }
    define:
      lower: P(k-1, t)/(2*sqrt((2*k-1)*(2*k+1)))
      upper: P(k+1, t)/(2*sqrt((2*k+1)*(2*k+3)))
    identity: integral(P(k, s), s, 0, t) = lower + upper
    misprint: { printed: "a plus sign on the term in phi_(i-1)", correct: "a minus sign, as in (10)" }
    corrected:
      identity: integral(P(k, s), s, 0, t) = -lower + upper

  - id: eq-10
    place: (9), (10)
    title: Integration matrix
    basis: gram-schmidt(bernoulli)
    operator: integral
    size: [2, 4, 9]
    factor: 1/2
    entry: if(i + j == 0, 1, if(abs(i - j) == 1, (j - i)/sqrt((2*i+1)*(2*j+1)), 0))

  - id: eq-16
    place: (16), (23)
    title: The solution and its slope from the second derivative, for any cubic
    parameters: { n: 4 }
    define:
      slope: y(1) - y(0) - C*Theta^2*Phi(1)
    identity:
      - y'(t) = slope + C*Theta*Phi(t)
      - y(t) = y(0) + slope*t + C*Theta^2*Phi(t)

  - id: eq-17
    place: (17)
    title: The equation in the unknown coefficients, for any cubic solution
    parameters: { n: 4 }
    identity: C*K*Phi(t) - (a0*t + a1)*C*Theta^2*Phi(1) = source(t)
    misprint: { printed: "the right side r", correct: "r - (beta - alpha)(a0 t + a1) - a0 alpha, as in (19)" }
    corrected:
      identity: C*K*Phi(t) - (a0*t + a1)*C*Theta^2*Phi(1) = shifted(t)

  - id: eq-21
    place: (18), (21)
    title: The matrix L of the boundary term
    note: It holds for the exact double integral. The truncated Theta^2 phi(1) has one more entry, at index n - 1.
    for: { n: [1, 4, 7] }
    identity: (a0*t + a1)*integral(integral(Phi(s), s, 0, x), x, 0, 1) = LL*Phi(t)

  - id: eq-20
    place: (20), (22), Remark 3.3
    title: The linear system, for any cubic solution
    parameters: { n: 4 }
    define:
      R: transpose(integral(shifted(t)*Phi(t), t, 0, 1))
    identity: C*(K + LL) = R
    misprint: { printed: "I + a1 Theta + a0 Theta^2 + L", correct: "I + a1 Theta + a0 Theta^2 - L" }
    corrected:
      identity: C*(K - LL) = R

  - id: eq-29
    place: (29), n = 12
    title: Example 4.2, the first coefficients of the computed polynomial
    note: They are compared with the Taylor coefficients of the solution, which the method gives to many more digits.
    tolerance: 1e-6
    of: vector(coefficient((1 - t)*exp(t), t, k), k, 4)
    value: [-3.489e-7, 0.1899319, 0.973711859, 1.27968935]
    misprint: { printed: "the terms up to x^10 of (26), from Example 4.1", correct: "1 - x^2/2 - x^3/3 - ..." }
    corrected:
      value: [1, 0, -1/2, -1/3]

  - id: example-4.1
    place: Example 4.1
    title: Stated solution
    problem: problems/example-4.1.yaml

  - id: example-4.2
    place: Example 4.2, (27)
    title: Stated solution
    problem: problems/example-4.2-printed.yaml
    misprint: { printed: "y^(k)(0) = 0", correct: "y^(k)(0) = 1 - k" }
    corrected:
      problem: problems/example-4.2.yaml

  - id: example-4.4
    place: Example 4.4
    title: Stated solution
    problem: problems/example-4.4.yaml
