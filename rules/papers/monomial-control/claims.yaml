define:
  X(t): matrix(t^k, r, k, 1, N + 1)
  BT: matrix(if(c == r + 1, c, 0), r, c, N + 1, N + 1)
  # A linear-quadratic problem with two states and two controls, at one instant.
  A: "[[a11, a12], [a21, a22]]"
  B: "[[b11, b12], [b21, b22]]"
  P: "[[p11, p12], [p12, p22]]"
  Q: "[[q11, q12], [q21, q22]]"
  R: "[[r11, r12], [r12, r22]]"
  state: "[x1, x2]"
  costate: "[l1, l2]"
  control: "[u1, u2]"
  H: >-
    entry((transpose(state)*P*state + 2*transpose(state)*Q*control + transpose(control)*R*control)/2
    + transpose(costate)*(A*state + B*control), 0, 0)
  law: -inverse(R)*(transpose(Q)*state + transpose(B)*costate)
  # Example 5: x' = drift(x) - lambda/2, and x'^2 - drift(x)^2 keeps the value energy.
  drift(x): x^2*sin(x)/2
  energy: 0.24947937464697
claims:
  - id: eq-6
    place: (6)
    title: The control law makes the Hamiltonian stationary
    identity: at(at([diff(H, u1), diff(H, u2)], u1, law(0)), u2, law(1)) = 0

  - id: eq-7
    place: (7), (22)
    title: The four blocks of the Hamiltonian system
    identity:
      - >-
        at(at([diff(H, l1), diff(H, l2)], u1, law(0)), u2, law(1))
        = (A - B*inverse(R)*transpose(Q))*state - B*inverse(R)*transpose(B)*costate
      - >-
        at(at(-[diff(H, x1), diff(H, x2)], u1, law(0)), u2, law(1))
        = (-P + Q*inverse(R)*transpose(Q))*state + (Q*inverse(R)*transpose(B) - transpose(A))*costate

  - id: eq-11
    place: (11), (12)
    title: Costate equation and control law of a control-affine problem, for a nonlinear f and g
    note: The exponents and transposes of (11) are scattered in the text that we have. P stands for its Q.
    reconstructed: true
    define:
      f: "[a11*x1*x2 + a12*sin(x2), a21*exp(x1) + a22*x1*x2^2]"
      g: "[[b11*x1^2, b12*x1*x2], [b21*cos(x1 + x2), b22*x2^3]]"
      H: entry((transpose(state)*P*state + transpose(control)*R*control)/2 + transpose(costate)*(f + g*control), 0, 0)
      law: -inverse(R)*transpose(g)*costate
      # The transposed Jacobians of f and of row k of g.
      fx: "[diff(f, x1), diff(f, x2)]"
      gx(k): "[diff([g(k, 0), g(k, 1)], x1), diff([g(k, 0), g(k, 1)], x2)]"
    identity:
      - "[diff(H, x1), diff(H, x2)] = P*state + fx*costate + sum(costate(k)*gx(k)*control, k, 0, 1)"
      - at(at([diff(H, u1), diff(H, u2)], u1, law(0)), u2, law(1)) = 0

  - id: eq-16
    place: (16)
    title: Higher derivatives by powers of the matrix
    for: { N: [1, 3, 10], k: 1..3 }
    identity: diff(X(t), t, k) = X(t)*BT^k

  - id: eq-17
    place: (17)
    title: Differentiation matrix
    basis: monomial
    operator: derivative
    orientation: columns
    size: 11
    entry: if(j == i + 1, i + 1, 0)

  - id: eq-30
    place: (30)
    title: The collocation system gives the residuals at the nodes, for a constant M
    parameters: { N: 3 }
    define:
      M: "[[m11, m12], [m21, m22]]"
      C: "[c0, c1, c2, c3, d0, d1, d2, d3]"
      y(t): "[c0 + c1*t + c2*t^2 + c3*t^3, d0 + d1*t + d2*t^2 + d3*t^3]"
      node(s): t0 + s*(tf - t0)/N
      Xbar: matrix(entry(kron(identity(2), X(node(floor(r/2)))), mod(r, 2), c), r, c, 2*N + 2, 2*N + 2)
      residual(t): y'(t) - M*y(t)
    identity: >-
      vector(entry(residual(node(floor(r/2))), mod(r, 2), 0), r, 2*N + 2)
      = (Xbar*kron(identity(2), BT) - kron(identity(N + 1), M)*Xbar)*C

  - id: example-3
    place: Example 3, (39)
    title: Stated optimal state and control
    problem: problems/example-3-printed.yaml
    misprint: { printed: "the factor 1/(2 + e^-3) in the control", correct: "2/(2 + e^-3)" }
    corrected:
      problem: problems/example-3.yaml

  - id: example-3-cost
    place: Example 3
    title: Optimal cost
    expect: agrees
    define:
      x(t): (2*exp(-3*t/2) + exp(-3 + 3*t/2))/(2 + exp(-3))
    of: integral(2*x(t)^2 + (x'(t) + x(t)/2)^2, t, 0, 1)/2
    value: 0.463566653481105

  - id: eq-45
    place: (45)
    title: Example 4, the Riccati equation of the gain K = lambda/x
    note: The mark of the derivative on the left side is lost in the text that we have.
    reconstructed: true
    define:
      H: (x^2 + u^2)/2 + l*(t*x + u)
      K: l/x
    identity: at(diff(K, x)*diff(H, l) - diff(K, l)*diff(H, x), u, -l) = K^2 - 2*t*K - 1

  - id: eq-49
    place: (49), (50)
    title: Example 5, the control law and the costate equation, with a first integral
    define:
      H: u^2 + l*(drift(x) + u)
      speed: drift(x) - l/2
      rate: -l*x*sin(x) - l*x^2*cos(x)/2
    identity:
      - at(diff(H, u), u, -l/2) = 0
      - -diff(H, x) = rate
      - diff(speed^2 - drift(x)^2, x)*speed + diff(speed^2 - drift(x)^2, l)*rate = 0

  - id: example-5-energy
    place: Example 5
    title: With this value of the first integral, the state reaches 1/2 at time 1
    note: The value is not in the paper. It gives the final costate of the next claim.
    reconstructed: true
    expect: agrees
    tolerance: 1e-13
    identity: integral(1/sqrt(energy + drift(x)^2), x, 0, 1/2) = 1

  - id: eq-49-conditions
    place: (49)
    title: Example 5, the final costate
    of: 2*(drift(1/2) - sqrt(energy + drift(1/2)^2))
    value: 0
    misprint: { printed: "lambda(1) = 0 beside x(1) = 1/2", correct: "no such condition; lambda(1) = -0.8862663969" }
    corrected:
      value: -0.8862663969
      expect: agrees

  - id: example-6
    place: Example 6
    title: Stated solution
    problem: problems/example-6.yaml
