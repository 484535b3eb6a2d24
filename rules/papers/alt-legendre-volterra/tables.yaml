define:
  # The largest error at the n + 1 nodes.
  Einf: max(vector(abs(u(node(k)) - exact(node(k))), k, n + 1))
  # The L2 projection of the stated solution: its coefficients, its error, and their distance from the computed ones.
  projected(k): (2*k + 1)*integral(exact(s)*phi(k, s), s, 0, 1)
  e2: sqrt(integral(exact(s)^2, s, 0, 1) - sum(projected(k)^2/(2*k + 1), k, 0, n))
  distance: sqrt(sum((projected(k) - c(k))^2, k, 0, n))

tables:
  - id: table-1
    place: Table 1
    title: Largest error at the nodes, Example 5.1
    problem: problems/example-5.1.yaml
    value: Einf
    rows: {n: [1, 3, 5, 7, 9]}
    columns: {g: [1, -1, -2, -3]}
    published:
      - 3.723e-2 2.842e-1 1.858 7.594
      - 1.961e-3 9.313e-3 8.949e-2 5.840e-1
      - 1.639e-5 6.775e-5 2.256e-3 2.407e-2
      - 4.673e-8 1.714e-7 2.142e-5 4.819e-4
      - 6.407e-11 2.194e-10 1.058e-7 5.158e-6
    differs:
      - {rows: 4, columns: 0..1, why: The gap is below 0.1%. The cause is not known.}

  - id: table-2
    place: Table 2
    title: Error of the projection, distance of the coefficients from it, and L2 error, Example 5.1 with g = -1
    problem: problems/example-5.1.yaml
    set: {g: -1}
    rows: {label: [e2, beta, E2], value: [e2, distance, l2]}
    columns: {n: [1, 3, 5, 7]}
    published:
      - 4.341e-1 4.074e-3 0 0
      - 4.374e-1 1.451e-2 9.275e-5 2.860e-7
      - 5.578e-1 1.390e-2 8.847e-5 6.744e-7
    differs:
      - {rows: 0, columns: 1, why: The gap is 1.2 units of the last digit. The cause is not known.}
      - {rows: 0, columns: 2..3, why: "The error cannot be 0, as the solution is not a polynomial. The cause is not known."}
      - {rows: 1..2, columns: 3, why: "The published column breaks the paper's own bound (2.13), E2 <= e2 + alpha*beta. The cause is not known."}

  - id: table-3
    place: Table 3
    title: Largest error at the nodes, Example 5.2
    problem: problems/example-5.2.yaml
    value: Einf
    rows: {n: [1, 3, 5, 7, 9]}
    published: [6.282e-2, 1.001e-3, 8.294e-6, 3.913e-8, 1.163e-10]
    differs:
      - {rows: 4, why: The gap is 1%. The cause is not known.}

  - id: table-4
    place: Tables 4 and 5
    title: Error of the projection, distance of the coefficients from it, and L2 error, Example 5.2
    note: Table 5 repeats the last row beside other methods.
    problem: problems/example-5.2.yaml
    rows: {label: [e2, beta, E2], value: [e2, distance, l2]}
    columns: {n: [1, 3, 5, 7]}
    published:
      - 2.309e-2 1.218e-4 0 0
      - 5.093e-2 1.075e-3 1.009e-5 4.986e-8
      - 4.444e-2 9.431e-4 9.212e-6 4.947e-8
    differs:
      - {rows: 0, columns: 2..3, why: "The error cannot be 0, as the solution is not a polynomial. The cause is not known."}
      - {rows: 1..2, columns: 3, why: The gaps are 0.5% and 6%. The cause is not known.}

  - id: table-6
    place: Table 6
    title: Error of the projection, distance of the coefficients from it, and L2 error, Example 5.3
    note: The text that we have lacks the last row.
    problem: problems/example-5.3.yaml
    rows: {label: [e2, beta, E2], value: [e2, distance, l2]}
    columns: {n: [1, 3, 5, 7]}
    published:
      - 1.752e-2 2.638e-4 1.079e-5 0
      - 1.897e-2 2.528e-4 6.448e-6 1.157e-7
      - "- - - -"
    differs:
      - {rows: 0, columns: 2, why: "The published value is twice the error of the projection, in which the method has no part. The cause is not known."}
      - {rows: 0, columns: 3, why: "The error cannot be 0, as the solution is not a polynomial. The cause is not known."}
      - {rows: 1, columns: 1..3, why: The gap is at most 3%. The cause is not known.}

  - id: table-7
    place: Table 7
    title: Largest error at the nodes, Example 5.3
    problem: problems/example-5.3.yaml
    value: Einf
    rows: {n: [1, 3, 5, 7, 9]}
    published: [7.156e-3, 3.674e-4, 9.200e-6, 1.957e-7, 4.371e-9]
    differs:
      - {rows: 1..4, why: The gap is at most 3%. The cause is not known.}

  - id: bound-constants
    place: Tables 2, 4 and 6
    title: The constants of the error bounds
    rows:
      - {label: gamma, value: 1/((n + 1)!*2^(2*n + 1))}
      - {label: alpha, value: "sqrt(sum(1/(2*l + 1), l, 0, n))"}
    columns: {n: [1, 3, 5, 7]}
    published:
      - 6.25e-2 3.255e-4 6.782e-7 7.569e-10
      - 1.1547 1.29468 1.37048 1.4219
