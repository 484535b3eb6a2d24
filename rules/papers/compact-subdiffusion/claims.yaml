assume: 0 < alpha < 1, tau > 0, h > 0
define:
  a(k): (k+1)^(1-alpha) - k^(1-alpha)
  A: matrix(if(i == j, 2, if(abs(i-j) == 1, -1, 0)), i, j, M-1, M-1)
  B: matrix(if(i == j, 5/6, if(abs(i-j) == 1, 1/12, 0)), i, j, M-1, M-1)
  # The stencils on a mesh function w(i), and its norms.
  D2w(i): (w(i-1) - 2*w(i) + w(i+1))/h^2
  Hw(i): w(i) + h^2/12*D2w(i)
  squaredNorm: h*sum(w(i)^2, i, 1, M-1)
  squaredSeminorm: sum((w(i) - w(i-1))^2, i, 1, M)/h
  squaredStar: squaredSeminorm - h^2/12*h*sum(D2w(i)^2, i, 1, M-1)
claims:
  - id: eq-2.1
    place: (2.1), (2.2)
    title: The exponential transform removes the convection term
    assume: d > 0
    define:
      p(x): p0 + p1*x + p2*x^2
      E(x): exp(integral(p(s), s, 0, x)/(2*d))
      u(x): exp(c*x)
      q(x): (p'(x) - p(x)^2/(2*d))/2
    identity: d*diff(E(x)*u(x), x, 2) - p(x)*diff(E(x)*u(x), x) = E(x)*(d*u''(x) + q(x)*u(x))

  - id: eq-2.3
    place: (2.3)
    title: The L1 formula is the Caputo derivative of the piecewise linear interpolant
    for: { n: 1..6 }
    define:
      u: "[u0, u1, u2, u3, u4, u5, u6]"
    identity: >-
      sum((u(k+1) - u(k))/tau*integral((n*tau - s)^(-alpha), s, k*tau, (k+1)*tau), k, 0, n-1)/gamma(1-alpha)
      = (u(n) - sum((a(n-k-1) - a(n-k))*u(k), k, 1, n-1) - a(n-1)*u(0))/(tau^alpha*gamma(2-alpha))

  - id: eq-2.4
    place: (2.4)
    title: The error bound of the L1 formula, for t^2 and tau = 1
    assume: []
    for: { alpha: [1/10, 1/4, 1/2, 3/4, 19/20], n: [1, 2, 10] }
    define:
      error: at(caputo(t^2, t, alpha), t, n) - sum(a(n-k-1)*((k+1)^2 - k^2), k, 0, n-1)/gamma(2-alpha)
    inequality: abs(error) <= ((1-alpha)/12 + 2^(2-alpha)/(2-alpha) - 1 - 2^(-alpha))*2/gamma(2-alpha)

  - id: stencil
    place: (2.6)
    title: The weights of the compact stencil
    parameters: { M: 4 }
    define:
      compact: { weights: compact }
    for: { k: 0..2 }
    identity: compact(k) = B(1, k)

  - id: eq-2.7
    place: (2.6), (2.7)
    title: Remainder of the compact stencil
    for: { n: 0..10 }
    define:
      u(x): x^n
      u6(x): diff(u(x), x, 6)
    identity: >-
      (u''(x-h) + 10*u''(x) + u''(x+h))/12 - (u(x-h) - 2*u(x) + u(x+h))/h^2
      = h^4/360*integral((u6(x - s*h) + u6(x + s*h))*(5*(1-s)^3 - 3*(1-s)^5), s, 0, 1)

  - id: index-shift
    place: Before (2.11)
    title: The history one level earlier
    for: { n: 2..6 }
    define:
      u: "[u0, u1, u2, u3, u4, u5, u6]"
    identity: >-
      sum((a(n-k-2) - a(n-k-1))*u(k), k, 1, n-2) + a(n-2)*u(0)
      = sum((a(n-k-1) - a(n-k))*u(k-1), k, 1, n-1) + a(n-1)*u(0)

  - id: eq-2.14
    place: (2.13), (2.14)
    title: Remainder of the Crank-Nicolson average
    for: { n: 0..10 }
    define:
      u(t): t^n
      m: t - tau/2
    identity: >-
      (u'(t) + u'(t - tau))/2 - (u(t) - u(t - tau))/tau
      = tau^2/16*integral((u'''(m + s*tau/2) + u'''(m - s*tau/2))*(1 - s^2), s, 0, 1)

  - id: eq-3.1-3.2
    place: (3.1), (3.2)
    title: The constants in the bounds of the two remainders
    identity:
      - 2/360*integral(5*(1-s)^3 - 3*(1-s)^5, s, 0, 1) = 1/240
      - 2/16*integral(1 - s^2, s, 0, 1) = 1/12

  - id: eq-3.6
    place: (2.17), (3.6), (3.7)
    title: The matrix form is tau times the scheme for beta1 > 0, with zero values at the ends
    parameters: { M: 4 }
    define:
      new: "[0, u1, u2, u3, 0]"
      old: "[0, v1, v2, v3, 0]"
      s: "[0, s1, s2, s3, 0]"
      g: "[0, g1, g2, g3, 0]"
      q: "[q0, q1, q2, q3, q4]"
      w(i): (new(i) + old(i))/2
      averaged(i): beta2*(w(i) - s(i)) + mu*beta1*(new(i) - old(i))/tau - mu*(q(i)*w(i) + g(i))
      scheme(i): (averaged(i-1) + 10*averaged(i) + averaged(i+1))/12 - mu*d*D2w(i)
      inner: matrix(if(j == i + 1, 1, 0), i, j, M-1, M+1)
      Q: diag(inner*q)
    identity: >-
      tau*vector(scheme(i+1), i, M-1)
      = ((tau*beta2/2 + mu*beta1)*B + d*mu*tau/(2*h^2)*A - mu*tau/2*B*Q)*inner*new
      - ((mu*beta1 - tau*beta2/2)*B - d*mu*tau/(2*h^2)*A + mu*tau/2*B*Q)*inner*old - tau*B*inner*(beta2*s + mu*g)

  - id: eq-3.10
    place: (2.18), (3.10)
    title: The matrix form of the scheme for beta1 = 0, with zero values at the ends
    parameters: { M: 4 }
    define:
      w: "[0, u1, u2, u3, 0]"
      s: "[0, s1, s2, s3, 0]"
      g: "[0, g1, g2, g3, 0]"
      q: "[q0, q1, q2, q3, q4]"
      averaged(i): beta2*(w(i) - s(i)) - mu*(q(i)*w(i) + g(i))
      scheme(i): (averaged(i-1) + 10*averaged(i) + averaged(i+1))/12 - mu*d*D2w(i)
      inner: matrix(if(j == i + 1, 1, 0), i, j, M-1, M+1)
    identity: >-
      vector(scheme(i+1), i, M-1) = (beta2*B + mu*d/h^2*A - mu*B*diag(inner*q))*inner*w - B*inner*(beta2*s + mu*g)

  - id: eq-3.9
    place: Corollary 3.1, (3.9)
    title: The condition makes a row diagonally dominant
    note: >-
      c is tau*beta2/2 + mu*beta1, r is d*mu*tau/h^2, and z is mu*tau*q, between low and high. Each choice of signs is
      linear in z, so the ends of its range suffice.
    parameters: { M: 4 }
    assume: r > 0, c > 0, low <= high, high/2 <= c, (5*high - low)/8 <= c
    for: { j0: 0..1, j1: 0..1, j2: 0..1, left: [-1, 1], right: [-1, 1] }
    define:
      z(j): if(j == 0, low, high)
      Qs: c*B + r/2*A - B*diag([z(j0), z(j1), z(j2)])/2
    inequality: Qs(1, 1) >= left*Qs(1, 0) + right*Qs(1, 2)

  - id: eq-4.2
    place: (4.2)
    title: The energy norm
    for: { M: 2..6 }
    define:
      values: "[0, w1, w2, w3, w4, w5]"
      w(i): if(i < M, values(i), 0)
    identity: h*sum(-Hw(i)*D2w(i), i, 1, M-1) = squaredStar

  - id: eq-4.3
    place: (4.3)
    title: The energy norm is equivalent to the seminorm
    note: The sine modes diagonalise all these quadratic forms, so they cover every mesh function.
    for: { M: [2, 3, 4, 6], k: 1..M-1 }
    define:
      w(i): sin(k*pi*i/M)
    inequality: 2/3*squaredSeminorm <= squaredStar <= squaredSeminorm

  - id: lemma-4.2
    place: Lemma 4.2
    title: The energy norm bounds the norms in L2 and H1, on the sine modes
    assume: L > 0
    for: { M: [2, 3, 4, 6], k: 1..M-1 }
    define:
      h: L/M
      w(i): sin(k*pi*i/M)
    inequality:
      - squaredNorm <= 3*L^2/16*squaredStar
      - squaredNorm + squaredSeminorm <= 3*(8 + L^2)/16*squaredStar

  - id: lemma-4.2-maximum
    place: Lemma 4.2
    title: The energy norm bounds the maximum
    note: The best constant for w(i)^2 is entry (i, i) of the inverse of the energy's matrix.
    assume: L > 0
    for: { M: [2, 3, 4, 8], i: 0..M-2 }
    define:
      green: inverse(B*A)*L/M
    inequality: entry(green, i, i) <= 3*L/8

  - id: lemma-4.3
    place: Lemma 4.3
    title: The compact average does not raise the norm, on the sine modes
    note: The lemma is this, applied to the product of the coefficient and the mesh function.
    for: { M: [2, 3, 4, 6], k: 1..M-1 }
    define:
      w(i): sin(k*pi*i/M)
    inequality: h*sum(Hw(i)^2, i, 1, M-1) <= squaredNorm

  - id: weights
    place: Section 4
    title: The L1 weights fall, and bound mu for T = n*tau
    expect: agrees
    for: { n: 1..8 }
    inequality:
      - a(n) < a(n-1)
      - gamma(2-alpha)/gamma(1-alpha) <= n^alpha*a(n-1)

  - id: example-3-remark
    place: Example 6.3
    title: The condition for stability fails at alpha = 19/20
    define:
      p(x): 1/(1+x)
      q(x): (p'(x) - p(x)^2/2)/2
    inequality: q(0)^2 > 32/(3*gamma(0.05))

  - id: example-1
    place: Example 6.1
    problem: problems/example-1.yaml
    parameters: { alpha: alpha }
    assume: 0 < alpha < 1

  - id: example-2
    place: Example 6.2
    problem: problems/example-2.yaml
    parameters: { alpha: alpha }
    assume: 0 < alpha < 1

  - id: example-3
    place: Example 6.3
    problem: problems/example-3.yaml
    parameters: { alpha: alpha }
    assume: 0 < alpha < 1
