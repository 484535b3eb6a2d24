assume: h > 0, 0 < alpha < 1, tau > 0
define:
  map(x): log(x) - log(1-x)
  w(x): x*(1-x)
  node(k): exp(k*h)/(1 + exp(k*h))
  I1(j, k): if(j == k, 0, (-1)^(k-j)/(k-j))
  I2(j, k): if(j == k, -pi^2/3, -2*(-1)^(k-j)/(k-j)^2)
  B(j, k): -I2(j, k)/h^2 + I1(j, k)/h*(2*node(k) - 1) - if(j == k, w(node(k))*w''(node(k)), 0)
  b(m): (m+1)^(1-alpha) - m^(1-alpha)
claims:
  - id: weight
    place: Below (16)
    title: The weight, and the quotient in B, as the other claims write them
    assume: 0 < x < 1
    identity: [1/map'(x) = w(x), map''(x)/map'(x)^2 = 2*x - 1]

  - id: eq-4
    place: Lemma 2, (4)
    title: The rate of the sinc quadrature rule, for exp(x)
    note: The small o of the text is read as a large O. The constant 4 is ours.
    assume: []
    for: { N: [2, 4, 8] }
    define:
      h: pi/sqrt(2*N)
      rule: h*sum(exp(node(j))*w(node(j)), j, -N, N)
    inequality: abs(integral(exp(x), x, 0, 1) - rule) <= 4*exp(-pi*sqrt(N/2))

  - id: eq-5
    place: (5)
    title: The sinc functions at the nodes
    define:
      S: { basis: sinc(h), size: 5 }
    for: { j: -2..2, k: -2..2 }
    identity: S(j + 2, node(k)) = if(j == k, 1, 0)

  - id: eq-6
    place: (6)
    title: First derivatives in the mapped variable, at the nodes
    basis: sinc(h)
    operator: apply(h*x*(1-x)*diff(f(x), x))
    size: 5
    base: -2
    entry: I1(i, j)

  - id: eq-7
    place: (7)
    title: Second derivatives in the mapped variable, at the nodes
    basis: sinc(h)
    operator: apply(h^2*x*(1-x)*diff(x*(1-x)*diff(f(x), x), x))
    size: 5
    base: -2
    entry: I2(i, j)

  - id: eq-9
    place: (9)
    title: The L1 formula is the Caputo derivative of the piecewise linear interpolant
    for: { n: 1..6 }
    define:
      u: "[u0, u1, u2, u3, u4, u5, u6]"
    identity: >-
      sum((u(k+1) - u(k))/tau*integral((n*tau - s)^(-alpha), s, k*tau, (k+1)*tau), k, 0, n-1)/gamma(1-alpha)
      = (b(0)*u(n) - sum((b(n-m-1) - b(n-m))*u(m), m, 1, n-1) - b(n-1)*u(0))*tau^(-alpha)/gamma(2-alpha)

  - id: eq-10
    place: (10)
    title: The error bound of the L1 formula, for t^2 and tau = 1
    assume: []
    for: { alpha: [1/10, 1/4, 1/2, 3/4, 19/20], n: [1, 2, 10] }
    define:
      error: at(caputo(t^2, t, alpha), t, n) - sum(b(n-k-1)*((k+1)^2 - k^2), k, 0, n-1)/gamma(2-alpha)
    inequality: abs(error) <= ((1-alpha)/12 + 2^(2-alpha)/(2-alpha) - 1 - 2^(-alpha))*2/gamma(2-alpha)

  - id: eq-16-first
    place: (16), first line
    title: Integration by parts of the convection term
    note: A polynomial that vanishes at both ends stands for the sinc function, here and in the second line.
    define:
      u(x): x*(1-x)*(c0 + c1*x)
      S(x): x*(1-x)*(s0 + s1*x)
      p1(x): q0 + q1*x
    identity: integral(p1(x)*u'(x)*S(x)*w(x), x, 0, 1) = -integral(u(x)*diff(p1(x)*S(x)*w(x), x), x, 0, 1)

  - id: eq-16
    place: (16), second line
    title: Integration by parts of the diffusion term
    define:
      u(x): x*(1-x)*(c0 + c1*x)
      S(x): x*(1-x)*(s0 + s1*x)
      moved: integral(u(x)*diff(eps*S(x)*w(x), x, 2), x, 0, 1)
    identity: integral(eps*u''(x)*S(x)*w(x), x, 0, 1) = -moved
    misprint: { printed: B_2 minus the integral, correct: B_2 plus the integral }
    corrected:
      identity: integral(eps*u''(x)*S(x)*w(x), x, 0, 1) = moved

  - id: eq-17-18
    place: (17), (18)
    title: The functions g, with any exponential of the mapped variable for the sinc function
    assume: 0 < x < 1
    define:
      S(z): exp(c*z)
      p1(x): q0 + q1*x + q2*x^2
    identity:
      - diff(p1(x)*S(map(x))*w(x), x) = p1(x)*w(x)*map'(x)*S'(map(x)) + diff(p1(x)*w(x), x)*S(map(x))
      - >-
        -diff(eps*S(map(x))*w(x), x, 2) = -eps*w(x)*map'(x)^2*S''(map(x))
        - (eps*w(x)*map''(x) + 2*eps*w'(x)*map'(x))*S'(map(x)) - eps*w''(x)*S(map(x))

  - id: matrix-B
    place: Below (23)
    title: The diffusion matrix
    basis: sinc(h)
    operator: apply(-x*(1-x)*diff(x*(1-x)*f(x), x, 2))
    size: 3
    base: -1
    entry: B(i, j)

  - id: matrix-M
    place: Below (23)
    title: The matrix of one step against the system (21), for p1 = q x and p2 = r
    for: { i: -1..1, j: -1..1 }
    define:
      pw(x): q*x*w(x)
      d: pi/2
      # The sums over l in (21), with the functions g of (17) and (18).
      diffusion(x): >-
        -eps*(I2(i, j)/h^2*w(x)*map'(x)^2 + I1(i, j)/h*(w(x)*map''(x) + 2*w'(x)*map'(x)) + if(i == j, w''(x), 0))
      convection(x): I1(i, j)/h*pw(x)*map'(x) + if(i == j, pw'(x), 0)
      system: (diffusion(x) - convection(x) + if(i == j, (mu + r)*w(x), 0))/map'(x)
    identity: >-
      at(system, x, node(j))
      = eps*B(i, j) - I1(i, j)/h*pw(node(j)) + if(i == j, -w(node(j))*pw'(node(j)) + d*w(node(j))^2, 0)
    misprint: { printed: "d/phi'^2, where d is the width of the strip", correct: "(mu + p_2)/phi'^2" }
    corrected:
      define: { d: mu + r }

  - id: example-1
    place: Example 1
    problem: problems/example-1-printed.yaml
    parameters: { alpha: alpha }
    assume: 0 < alpha < 1
    misprint: { printed: -2 x^3 t^2 in f, correct: -3 x^3 t^2 }
    corrected: { problem: problems/example-1.yaml }
