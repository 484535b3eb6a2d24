tables:
  - id: table-1
    place: Table 1
    title: Example 1, coefficients at N = 2
    note: &lost The table's body is lost, so the settings that its caption does not give are ours.
    problem: problems/example-1.yaml
    value: c(j)
    rows: { a: [0, -1/2, 1/2, -1/2], b: [0, -1/2, 1/2, 1/2] }
    columns: { j: 0..2 }

  - id: table-2
    place: Table 2
    title: Example 2, maximum error at nu = 0.85
    note: *lost
    problem: problems/example-2.yaml
    value: max
    rows: { a: [0, -1/2, 1/2], b: [0, -1/2, 1/2] }
    columns: { N: [2, 5, 8, 10] }

  - id: table-2-unweighted
    place: Table 2
    title: Example 2, maximum error at nu = 0.85, with the residual tested without the weight
    note: (6.8) is printed without the weight, but the worked equation (8.2) has it. The two readings differ unless a = b = 0.
    problem: problems/example-2.yaml
    method: { scheme: galerkin }
    value: max
    rows: { a: -1/2, b: -1/2 }
    columns: { N: [2, 5, 8, 10] }

  - id: table-3
    place: Table 3
    title: Example 2, maximum error at N = 10
    note: *lost
    value: max
    rows: { a: 0, b: 0 }
    columns:
      - { problem: problems/example-2.yaml, nu: 0.2 }
      - { problem: problems/example-2.yaml, nu: 0.8 }
      - { problem: problems/example-2b.yaml, nu: 1.2 }
      - { problem: problems/example-2b.yaml, nu: 1.8 }

  - id: example-3
    place: Example 3, before Table 4
    title: Coefficients at N = 3, with the source corrected
    note: The entries are the printed ((a+1)(a+2)(a+3), -3(a+2)(a+3), 6(a+3), -6)/b^3 at our values of a and b. Table 4, which lists such values, is lost.
    problem: problems/example-3.yaml
    value: c(j)
    rows: { a: [0, 1/2, 2], b: [1, 2, 3] }
    columns: { j: 0..3 }
    published:
      - 6 -18 18 -6
      - 105/64 -105/32 21/8 -3/4
      - 20/9 -20/9 10/9 -2/9

  - id: example-3-printed
    place: Example 3, before Table 4
    title: Coefficients at N = 3, with the source as printed
    problem: problems/example-3-printed.yaml
    value: c(j)
    rows: { a: 0, b: 1 }
    columns: { j: 0..3 }
    published:
      - 6 -18 18 -6
    differs:
      - why: The last term of the printed source is that of Example 6, so x^3 is not the solution.

  - id: table-5
    place: Table 5
    title: Example 4, errors in the maximum and L2 norms
    note: *lost
    problem: problems/example-4.yaml
    rows: { value: [max, l2] }
    columns: { N: [4, 6, 8, 10, 12] }

  - id: example-5
    place: Example 5, Cases 1 to 3
    title: Coefficients at N = 3, over L^3
    problem: problems/example-5-integrated.yaml
    set: { L: 2 }
    value: c(j)/L^3
    rows: { a: [0, -1/2, 1/2], b: [0, 1/2, -1/2] }
    columns: { j: 0..3 }
    published:
      - 1/4 9/20 1/4 1/20
      - 35/64 21/32 7/24 1/20
      - 5/64 9/32 5/24 1/20

  - id: example-6
    place: Example 6, Cases 1 to 4
    title: Coefficients at N = 3, over L^3
    problem: problems/example-6-integrated.yaml
    set: { L: 2 }
    value: c(j)/L^3
    rows: { a: [0, -1/2, 1/2, -1/2], b: [0, 1/2, -1/2, -1/2] }
    columns: { j: 0..3 }
    published:
      - 1/4 9/20 1/4 1/20
      - 35/64 21/32 7/24 1/20
      - 5/64 9/32 5/24 1/20
      - 5/16 15/32 3/16 1/32
    differs:
      - rows: 3
        columns: 1..3
        why: These are the coefficients in the Chebyshev polynomials T_i, which are other multiples of the stated Jacobi polynomials.

  - id: example-6-chebyshev
    place: Example 6, Case 4
    title: Coefficients at N = 3, over L^3, in the Chebyshev polynomials
    problem: problems/example-6-integrated.yaml
    method: { basis: chebyshev }
    set: { L: 2 }
    value: c(j)/L^3
    columns: { j: 0..3 }
    published:
      - 5/16 15/32 3/16 1/32

  - id: table-6
    place: Table 6
    title: Example 7 with the source corrected, maximum error at c = 0.01
    note: The table's body is lost. (6.41) keeps the first components of the residual, and Example 5 the last.
    problem: problems/example-7-integrated.yaml
    value: max
    rows: { a: [0, 0, 1], b: [1, 1, 2], keep: [first, last, first] }
    columns: { N: [2, 4, 6, 10] }

  - id: table-6-printed
    place: Table 6
    title: Example 7 with the source as printed, maximum distance from exp(c x) at c = 0.01
    problem: problems/example-7-printed-integrated.yaml
    value: max
    rows: { a: 0, b: 1, keep: last }
    columns: { N: [2, 4, 6, 10] }

  - id: table-7
    place: Table 7
    title: Example 7 with the source corrected, maximum error at N = 10
    note: *lost
    problem: problems/example-7-integrated.yaml
    value: max
    rows: { a: 0, b: 1 }
    columns: { c: [0.05, 0.1] }

  - id: table-8
    place: Table 8
    title: Example 8, maximum error at zeta = 2.5, eta = 1.5 and theta = 0.9
    note: The table's body is lost, and the nodes are not stated. They are all the zeros of degree N - 2, or the smallest zeros of degree N + 1.
    problem: problems/example-8.yaml
    value: max
    rows:
      - { a: 0, b: 0 }
      - { a: 0, b: 0, nodes: "zeros(legendre, N + 1)" }
      - { a: 1.5, b: 1.5 }
    columns: { N: [4, 6, 8] }

  - id: table-9
    place: Table 9
    title: Example 8, maximum error at a = b = 1.5
    note: *lost
    problem: problems/example-8.yaml
    set: { a: 1.5, b: 1.5 }
    value: max
    rows: { zeta: [2.75, 2.99], eta: [1.75, 1.99], theta: [0.75, 0.99] }
    columns: { N: [4, 8] }

  - id: table-10
    place: Table 10
    title: Example 9 with the source corrected, maximum error at c = 1/30
    note: *lost
    problem: problems/example-9.yaml
    set: { c: 1/30 }
    value: max
    rows: { nu: 1.5 }
    columns: { N: [4, 8] }

  - id: table-11
    place: Table 11
    title: Example 9 with the source corrected, maximum error at c = 1/100
    note: *lost
    problem: problems/example-9.yaml
    set: { c: 1/100 }
    value: max
    rows: { nu: 1.5 }
    columns: { N: [4, 8] }

  - id: table-12
    place: Table 12
    title: Example 10 corrected, errors in the maximum and L2 norms
    note: *lost
    problem: problems/example-10.yaml
    rows: { value: [max, l2] }
    columns: { N: [3, 6, 9] }

  - id: table-13
    place: Table 13
    title: Example 11, maximum error of u1 on [0, 10] at N = 4 and lambda = 1/2
    note: *lost
    problem: problems/example-11-system.yaml
    window: [0, 10]
    value: max
    columns: { a: [0, 2] }
