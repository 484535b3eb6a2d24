define:
  n: 2^J
  hat: { basis: hat, size: 2^J + 1 }
  # The step u_a(t), and (t - a)^p times it.
  u(a, t): step(t - a)
  ramp(a, t, p): if(t > a, (t - a)^p, 0)
  # The linear B-spline (11).
  N2(t): t*(u(0, t) - u(1, t)) + (2 - t)*(u(1, t) - u(2, t))
  # The entries of (30).
  S: 1/(2^(J*alpha)*gamma(alpha+2))
  eta(i): S*if(i == 1, 1, i^(alpha+1) - 2*(i-1)^(alpha+1) + (i-2)^(alpha+1))

claims:
  - id: eq-6
    place: (6)
    title: Composition of Caputo derivatives
    assume: t > 0
    parameters: { alpha: 1/2, beta: 1/2, p: 1/2 }
    identity: caputo(caputo(t^p, t, beta), t, alpha) = caputo(t^p, t, alpha + beta)
    misprint:
      printed: the law without conditions
      correct: it needs conditions, such as u = t^p, p > 1, and orders below 1/2
    corrected:
      parameters: { alpha: alpha, beta: beta, p: p }
      assume: [t > 0, 0 < alpha < 1/2, 0 < beta < 1/2, p > 1]

  - id: eq-7
    place: (7)
    title: The integral of the derivative, for a quartic
    assume: [0 < alpha < 3, t > 0]
    define:
      f(t): c0 + c1*t + c2*t^2 + c3*t^3 + c4*t^4
    identity: rlint(caputo(f(t), t, alpha), t, alpha) = f(t) - sum(at(diff(f(s), s, k), s, 0)*t^k/k!, k, 0, ceil(alpha) - 1)

  - id: eq-9
    place: (9) to (11)
    title: B-splines of orders 2 and 3 by convolution and by recursion
    for: { k: -1..3 }
    assume: 0 < y < 1
    define:
      t: k + y
      N1(t): u(0, t) - u(1, t)
    identity:
      - N2(t) = integral(N1(t - s), s, 0, 1)
      - N2(t) = t*N1(t) + (2 - t)*N1(t - 1)
      - integral(N2(t - s), s, 0, 1) = t/2*N2(t) + (3 - t)/2*N2(t - 1)

  - id: scaling-function
    place: before (12)
    title: Scaling functions
    reconstructed: true
    assume: 0 < y < 1
    for: { J: 1..2, k: -1..2^J-1, cell: 0..2^J-1 }
    define:
      t: (cell + y)/n
    identity: hat(k+1, t) = N2(2^J*t - k)

  - id: eq-16
    place: (16)
    title: Values at the nodes
    for: { J: 1..2, k: -1..2^J-1, i: -1..2^J-1 }
    identity: hat(k+1, (i+1)/2^J) = if(k == i, 1, 0)

  - id: eq-21-first
    place: (21), k = -1
    title: The first function by steps
    assume: 0 < y < 1
    for: { J: 1..3, cell: 0..2^J-1 }
    define:
      t: (cell + y)/n
    identity: hat(0, t) = (1 - 2*t^J)*(u(0, t) - u(1/n, t))
    misprint: { printed: "1 - 2*t^J", correct: "1 - 2^J*t" }
    corrected:
      identity: hat(0, t) = (1 - 2^J*t)*(u(0, t) - u(1/n, t))

  - id: eq-21
    place: (21), k >= 0
    title: The other functions by steps
    assume: 0 < y < 1
    for: { J: 1..2, k: 0..2^J-2, cell: 0..2^J-1 }
    define:
      t: (cell + y)/n
    identity:
      - hat(k+1, t) = (n*t - k)*(u(k/n, t) - u((k+1)/n, t)) + (2 - n*t + k)*(u((k+1)/n, t) - u((k+2)/n, t))
      - hat(n, t) = (n*(t-1) + 1)*(u((n-1)/n, t) - u(1, t))

  - id: eq-23
    place: (23)
    title: Laplace transforms, without the factor s^(-alpha) of the kernel
    assume: s > 0
    for: { J: 1..2, k: 0..2^J-2 }
    define:
      transform(k): integral(hat(k+1, t)*exp(-s*t), t, 0, 1)
    identity:
      - transform(-1) = 1/s*(1 - n/s*(1 - exp(-s/n)))
      - transform(k) = n/s^2*(exp(-k/n*s) - 2*exp(-(k+1)/n*s) + exp(-(k+2)/n*s))
      - transform(n-1) = n/s^2*(exp(-(n-1)/n*s) - exp(-s)) - exp(-s)/s

  - id: eq-24
    place: (24)
    title: Fractional integral of the first function
    assume: [alpha > 0, 0 < y < 1]
    for: { J: 2, cell: 0..2^J-1 }
    define:
      point: (cell + y)/n
    identity: at(rlint(hat(0, t), t, alpha), t, point) = point^alpha/gamma(alpha+1)*(1 - n*point/(alpha+1)) + n/gamma(alpha+2)*ramp(1/n, point, alpha+1)

  - id: eq-25
    place: (25)
    title: Fractional integral of an inner function
    assume: [alpha > 0, 0 < y < 1]
    for: { J: 2, k: 0..2^J-2, cell: 0..2^J-1 }
    define:
      point: (cell + y)/n
    identity: at(rlint(hat(k+1, t), t, alpha), t, point) = n/gamma(alpha+2)*(ramp(k/n, point, alpha+1) - 2*ramp((k+1)/n, point, alpha+1) + ramp((k+2)/n, point, alpha+1))

  - id: eq-26
    place: (26)
    title: Fractional integral of the last function
    note: The last term is 0 on [0, 1]; the last cell tried lies beyond it, where the function is 0.
    assume: [alpha > 0, 0 < y < 1]
    for: { J: 2, cell: 0..2^J }
    define:
      point: (cell + y)/n
      last: ramp(1, point, alpha)
    identity: at(rlint(hat(n, t)*(1 - u(1, t)), t, alpha), t, point) = n/gamma(alpha+2)*(ramp((n-1)/n, point, alpha+1) - ramp(1, point, alpha+1)) - last
    misprint: { printed: "(t-1)^alpha in the last term", correct: "(t-1)^alpha/gamma(alpha+1)" }
    corrected:
      define:
        last: ramp(1, point, alpha)/gamma(alpha+1)

  - id: eta
    place: (30)
    title: Integration matrix, below its first row
    basis: hat
    operator: rlint(alpha)
    fit: interpolation
    assume: alpha > 0
    for: { J: 2 }
    size: 2^J + 1
    where: i >= 1
    entry: if(j < i, 0, eta(j - i + 1))

  - id: zeta
    place: under (30)
    title: Integration matrix, first row
    note: The printed zeta_1 is infinite for alpha < 1.
    basis: hat
    operator: rlint(alpha)
    fit: interpolation
    assume: alpha > 1
    for: { J: 2 }
    size: 2^J + 1
    where: i == 0
    entry: if(j == 0, 0, S*(j^alpha*(j + alpha + 1) + (j-1)^(alpha-1)))
    misprint: { printed: "i^alpha*(i+alpha+1) + (i-1)^(alpha-1)", correct: "i^alpha*(alpha+1-i) + (i-1)^(alpha+1)" }
    corrected:
      assume: alpha > 0
      entry: if(j == 0, 0, S*(j^alpha*(alpha + 1 - j) + (j-1)^(alpha+1)))

  - id: error-bound
    place: (32)
    title: Squared error of interpolating t^p, against the leading term of the bound
    for: { J: 1..2, p: 2..4 }
    define:
      M: p*(p-1)
    inequality: integral((t^p - sum((k/n)^p*hat(k, t), k, 0, n))^2, t, 0, 1) <= (M/(2*n^2))^2

  - id: eq-47
    place: (47), (49)
    title: The lower derivative from the higher, for a cubic and beta <= 1
    assume: [1 < alpha <= 2, 0 < beta <= 1, t > 0]
    define:
      f(t): u0 + u1*t + c2*t^2 + c3*t^3
    identity: caputo(f(t), t, beta) = rlint(caputo(f(t), t, alpha), t, alpha - beta)
    misprint: { printed: "no term in u'(0)", correct: "+ u'(0)*t^(1-beta)/gamma(2-beta)" }
    corrected:
      identity: caputo(f(t), t, beta) = rlint(caputo(f(t), t, alpha), t, alpha - beta) + u1*t^(1-beta)/gamma(2-beta)

  - id: eq-61
    place: (61)
    title: The integrated form of Example 4, at its solution
    assume: [0 < alpha1 <= 1, 1 < alpha2 <= 2, t > 0]
    define:
      v(t): caputo(t^3/3, t, 2.2)
      f: 2*a*t^0.8/gamma(1.8) + 2*b*t^(3-alpha2)/gamma(4-alpha2) + 2*c*t^(3-alpha1)/gamma(4-alpha1) + d*(t^3/3)^3
    identity: v(t) + a*rlint(v(t), t, 2.2 - alpha1) + b*rlint(v(t), t, 2.2 - alpha2) + d*rlint(v(t), t, 2.2)^3 = f
    misprint: { printed: "the coefficients 1, a, b", correct: "a, c, b" }
    corrected:
      identity: a*v(t) + c*rlint(v(t), t, 2.2 - alpha1) + b*rlint(v(t), t, 2.2 - alpha2) + d*rlint(v(t), t, 2.2)^3 = f

  - id: example-1
    place: (39), (40)
    title: Fractional relaxation, 0 < alpha <= 1
    problem: problems/example-1.yaml
    parameters: { alpha: alpha }
    assume: 0 < alpha <= 1

  - id: example-1b
    place: (39), (40)
    title: Fractional oscillation, 1 < alpha <= 2
    problem: problems/example-1b.yaml
    parameters: { alpha: alpha }
    assume: 1 < alpha <= 2

  - id: example-3
    place: (50), (51)
    title: Fractional Riccati equation
    problem: problems/example-3.yaml

  - id: example-4
    place: (55), (56)
    title: Nonlinear equation with three orders
    problem: problems/example-4.yaml
    parameters: { a: a, b: b, c: c, d: d, alpha1: alpha1, alpha2: alpha2 }
    assume: [0 < alpha1 <= 1, 1 < alpha2 <= 2]
