basis: laguerre
define:
  m: ceil(alpha)
  # The sum (21).
  theta(i, j): sum(sum((-1)^(k+r)*i!*j!*gamma(k+alpha+r+1)/(r!^2*(j-r)!*k!*(i-k)!*gamma(k+alpha+1)), r, 0, j), k, 0, i)

claims:
  - id: recurrence
    place: (6)
    title: Recurrence
    for: { i: 1..6 }
    identity: phi(i+1, t) = ((2*i+1-t)*phi(i, t) - i*phi(i-1, t))/(i+1)

  - id: power-form
    place: (7)
    title: Power form
    for: { i: 0..7 }
    identity: phi(i, t) = sum((-1)^k/k!*binomial(i, k)*t^k, k, 0, i)

  - id: orthonormality
    place: (8)
    title: Orthonormality
    for: { i: 0..5, j: 0..i }
    identity: integral(phi(i, t)*phi(j, t)*exp(-t), t, 0, inf) = if(i == j, 1, 0)

  - id: first-polynomials
    place: (9), (82)
    title: L_0 to L_5
    identity: vector(phi(k, t), k, 6) = [1, 1 - t, t^2/2 - 2*t + 1, -t^3/6 + 3*t^2/2 - 3*t + 1, t^4/24 - 2*t^3/3 + 3*t^2 - 4*t + 1, -t^5/120 + 5*t^4/24 - 5*t^3/3 + 5*t^2 - 5*t + 1]

  - id: cubic
    place: Section 3.1
    title: Expansion and squared norm of 4t^3 - 1
    identity:
      - 4*t^3 - 1 = 23*phi(0, t) - 72*phi(1, t) + 72*phi(2, t) - 24*phi(3, t)
      - integral((4*t^3 - 1)^2*exp(-t), t, 0, inf) = 11473

  - id: rational-norm
    place: Section 3.1
    title: Squared norm of (4t^3 - 1)/(t^2 + 1)
    of: integral(((4*t^3 - 1)/(t^2 + 1))^2*exp(-t), t, 0, inf)
    value: 21.3606
    expect: agrees

  - id: rational-c0
    place: Section 3.1
    title: Coefficient c_0 of (4t^3 - 1)/(t^2 + 1)
    of: integral((4*t^3 - 1)/(t^2 + 1)*phi(0, t)*exp(-t), t, 0, inf)
    value: 22.00504
    misprint: { printed: "22.00504", correct: "2.00504" }
    corrected: { value: 2.00504, expect: agrees }

  - id: rational-coefficients
    place: Section 3.1
    title: Coefficients c_1 to c_3 of (4t^3 - 1)/(t^2 + 1)
    of: vector(integral((4*t^3 - 1)/(t^2 + 1)*phi(k+1, t)*exp(-t), t, 0, inf), k, 3)
    value: [-4.13738, 0.217678, 0.260623]
    expect: agrees

  - id: eq-14
    place: (14)
    title: Caputo derivative of L_i
    assume: [0 < alpha < 3, t > 0]
    for: { i: 0..4 }
    identity: caputo(phi(i, t), t, alpha) = sum((-1)^k*i!*gamma(k+1)/(k!^2*(i-k)!*gamma(k-alpha+1))*t^(k-alpha), k, m, i)

  - id: eq-16
    place: (16)
    title: Coefficients of t^(k - alpha), as stated in Lemma 4.2
    note: The printed range leaves l free; it is tried at each of 0..j.
    assume: 0 < alpha < 1
    for: { k: 2, j: 0..2, l: 0..j }
    define:
      term(k, l): (-1)^l*j!*gamma(k-alpha+l+1)/(l!^2*(j-l)!)
    identity: integral(t^(k-alpha)*phi(j, t)*exp(-t), t, 0, inf) = sum(term(k, l), k, l, j)
    misprint: { printed: "the sum over k = l..j", correct: "over l = 0..j" }
    corrected:
      for: { l: 0 }
      identity: integral(t^(k-alpha)*phi(j, t)*exp(-t), t, 0, inf) = sum(term(k, l), l, 0, j)

  - id: eq-18
    place: (18)
    title: Coefficients of t^p, for p = k - alpha
    assume: p > 0
    for: { j: 0..6 }
    identity: integral(t^p*phi(j, t)*exp(-t), t, 0, inf) = sum((-1)^l*j!/(l!^2*(j-l)!)*gamma(p+l+1), l, 0, j)

  - id: eq-20
    place: (20)
    title: Integration matrix, as a sum of theta
    operator: rlint(alpha)
    assume: alpha > 0
    size: 3
    entry: sum(theta(i, j), k, 0, i)
    misprint: { printed: "theta(i, j) summed once more over k = 0..i", correct: "theta(i, j)" }
    corrected: { entry: "theta(i, j)" }

  - id: eq-21
    place: (21)
    title: Integration matrix
    operator: rlint(alpha)
    assume: alpha > 0
    size: 6
    entry: theta(i, j)

  - id: caputo
    place: (23), (24)
    title: Caputo matrix
    operator: caputo(alpha)
    assume: 0 < alpha < 3
    size: 5
    entry: sum(sum((-1)^(k+l)*i!*j!*gamma(k-alpha+l+1)/(l!^2*k!*(j-l)!*(i-k)!*gamma(k-alpha+1)), l, 0, j), k, m, i)

  - id: initial-polynomial
    place: (32) to (34)
    title: The polynomial of the initial values, for a quartic y
    assume: [0 < alpha <= 3, t > 0]
    define:
      y(t): c0 + c1*t + c2*t^2 + c3*t^3 + c4*t^4
      d(k): at(diff(y(s), s, k), s, 0)
    identity: y(t) = rlint(caputo(y(t), t, alpha), t, alpha) + sum(d(k)*t^k, k, 0, m)
    misprint: { printed: "d_0 + d_1*t + ... + d_N*t^N", correct: "the sum of d_k*t^k/k! over k < ceil(alpha)" }
    corrected:
      identity: y(t) = rlint(caputo(y(t), t, alpha), t, alpha) + sum(d(k)*t^k/k!, k, 0, m - 1)

  - id: error-bound
    place: (41)
    title: Squared error of the best approximation of exp(-t), for which K = 1
    note: The integral on the right is exp(-b)*Gamma(2N+1, -b), as in (44).
    reconstructed: true
    for: { N: 1..5, b: [0, 1, 2] }
    define:
      c(k): integral(exp(-s)*phi(k, s)*exp(-s), s, 0, inf)
    inequality: integral((exp(-t) - sum(c(k)*phi(k, t), k, 0, N))^2*exp(-t), t, 0, inf) <= integral((t-b)^(2*N)*exp(-t), t, 0, inf)/gamma(N+1)^2

  - id: eq-59-integral
    place: (59)
    title: Q(2) of size 3
    operator: rlint(2)
    matrix: "[1 -2 1; 0 1 -2; 0 0 1]"

  - id: eq-59-caputo
    place: (59)
    title: R(3/2) of size 3
    operator: caputo(3/2)
    matrix: "[0 0 0; 0 0 0; 1.0000 -0.5000 -0.1250]"

  - id: eq-60
    place: (59), (60)
    title: Coefficients of 1 + t
    identity: 1 + t = [[2, -1, 0]]*vector(phi(k, t), k, 3)

  - id: eq-72
    place: (72)
    title: Q(2) of size 4
    operator: rlint(2)
    matrix: "[1 -2 1 0; 0 1 -2 1; 0 0 1 -2; 0 0 0 1]"

  - id: eq-73
    place: (73)
    title: R(3/2) of size 4
    operator: caputo(3/2)
    matrix: "[0 0 0 0; 0 0 0 0; 1.0000 -0.5000 -0.1250 -0.0625; 2.0000 0 -0.7500 -0.2500]"

  - id: eq-77
    place: (74), (77)
    title: Coefficients of the solution t^3
    operator: rlint(2)
    size: 4
    identity:
      - "[[6, -6, 0, 0]]*derived = [[6, -18, 18, -6]]"
      - "[[6, -18, 18, -6]]*vector(phi(k, t), k, 4) = t^3"

  - id: eq-78
    place: (78)
    title: Q(2) of size 6
    operator: rlint(2)
    matrix: "[1 -2 1 0 0 0; 0 1 -2 1 0 0; 0 0 1 -2 1 0; 0 0 0 1 -2 1; 0 0 0 0 1 -2; 0 0 0 0 0 0]"
    misprint: { printed: "0 as the last entry", correct: "1" }
    corrected:
      matrix: "[1 -2 1 0 0 0; 0 1 -2 1 0 0; 0 0 1 -2 1 0; 0 0 0 1 -2 1; 0 0 0 0 1 -2; 0 0 0 0 0 1]"

  - id: eq-79
    place: (79)
    title: R(3/2) of size 6
    operator: caputo(3/2)
    matrix:
      - [0, 0, 0, 0, 0, 0]
      - [0, 0, 0, 0, 0, 0]
      - [1.0000, -0.5000, -0.1250, -0.0625, -0.0391, -0.0273]
      - [2.0000, 0, -0.7500, -0.2500, -0.1406, -0.0938]
      - [3.0000, 0.5000, -0.3750, -0.9375, -0.3672, -0.2227]
      - [4.0000, 1.0000, 0, -0.6250, -1.0938, -0.4766]
    expect: agrees

  - id: eq-80
    place: (80)
    title: Coefficients of the solution t^5 - t^4
    operator: rlint(2)
    size: 6
    identity: "[[96, -312, 336, -120, 0, 0]]*derived*vector(phi(k, t), k, 6) = t^5 - t^4"

  - id: source-constants
    place: Examples 7.4 and 7.6
    title: Coefficients of the sources, printed as binary fractions
    define:
      constant(p, order): at(caputo(t^p, t, order), t, 1)
    identity:
      - constant(2, 1/2) = 6775690661951975/4503599627370496
      - constant(7, 1/2) = 1516238469807435/562949953421312
      - constant(3, 3/2) = 5081767996463981/1125899906842624
      - constant(4, 3/2) = 4065414397171185/562949953421312
      - constant(5, 3/2) = 1451933713275423/140737488355328
    tolerance: 1e-14
    expect: agrees

  - id: example-1
    place: (47), (48)
    title: Example 7.1, Bagley-Torvik equation with a linear solution
    problem: problems/example-1.yaml
    parameters: { rho: rho }
    assume: 1 < rho < 2

  - id: example-2
    place: (61), (62)
    title: Example 7.2, order 3/2 with a cubic solution
    problem: problems/example-2.yaml

  - id: example-3a
    place: (63)
    title: Example 7.3, first source
    problem: problems/example-3a.yaml
    reconstructed: true

  - id: example-3b
    place: (63)
    title: Example 7.3, second source
    problem: problems/example-3b.yaml
    reconstructed: true

  - id: example-3c
    place: (63)
    title: Example 7.3, third source
    problem: problems/example-3c.yaml
    reconstructed: true

  - id: example-3d
    place: (63)
    title: Example 7.3, fourth source
    problem: problems/example-3d.yaml
    reconstructed: true
    parameters: { rho: rho, a1: a1, a2: a2, C: C }
    assume: 1 < rho < 2

  - id: example-4
    place: (65), (66)
    title: Example 7.4, three orders with a solution of degree 7
    problem: problems/example-4.yaml

  - id: example-5
    place: (67), (68)
    title: Example 7.5, damped oscillator
    problem: problems/example-5.yaml
    parameters: { rho: 1/2 }
    misprint: { printed: "the solution for 0 < rho <= 1", correct: "for rho = 1 only" }
    corrected:
      parameters: { rho: 1 }

  - id: example-6a
    place: (69), (71)
    title: Example 7.6, Bagley-Torvik equation with a cubic solution
    problem: problems/example-6a.yaml

  - id: example-6b
    place: (69), (70)
    title: Example 7.6, Bagley-Torvik equation with a quintic solution
    problem: problems/example-6b-printed.yaml
    misprint: { printed: "a source without 20*t^3", correct: "with + 20*t^3" }
    corrected: { problem: problems/example-6b.yaml }
