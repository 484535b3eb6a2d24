tables:
  - id: table-1
    place: Table 1
    title: The solution of Example 6.1 at t = j*pi/10, N = 15
    problem: problems/example-6.1.yaml
    value: u(j*pi/10)
    truth: true
    rows: {j: 1..9}
    published:
      - -0.30901699 -0.58778525 -0.80901699 -0.95105651 -0.99999999 -0.95105651 -0.80901699 -0.58778525 -0.30901699

  - id: table-2
    place: Table 2
    title: Iterations, largest error and nonlocal coefficient, Example 6.1
    note: >-
      The paper's counts come out when the load is sampled at the nodes, not expanded as (3.3) says, and when the tolerance
      applies to the coefficient in the variable t, not to that of (3.9).
    problem: problems/example-6.1.yaml
    rows: {N: [6, 8, 10, 12, 14], Tol: [1e-6, 1e-6, 1e-8, 1e-8, 1e-10]}
    columns:
      - {value: iterations}
      - {value: max}
      - {label: last alpha, value: "2/pi*integral(u'(s)^2, s, 0, pi)"}
      - {label: alpha, value: "2/pi*integral(exact'(s)^2, s, 0, pi)"}
    published:
      - 26 4.5827e-2 1.087203524 0.903868143
      - 22 2.5784e-3 0.995483813 1.009355650
      - 29 7.8762e-5 1.000134873 0.999500253
      - 29 1.4536e-6 0.999997538 1.000018016
      - 36 1.8089e-8 1.000000031 0.999999534
    differs:
      - {columns: 1, why: The gap grows from 0.02% at N = 6 to 8% at N = 14. The cause is not known.}
      - {columns: 2, why: The first 5 to 9 digits agree. The cause is not known.}
      - {columns: 3, why: "The coefficient of the stated solution is 1, and the paper does not say how it got this column."}

  - id: table-3
    place: Table 3
    title: Iterations, largest error and nonlocal coefficient, Example 6.4 with its conditions mended
    note: The solution is a quartic, so the error is that of stopping the iteration.
    problem: problems/example-6.4.yaml
    rows: {N: [7, 9, 11, 13, 15], Tol: [1e-7, 1e-7, 1e-9, 1e-9, 1e-11]}
    columns:
      - {value: iterations}
      - {value: max}
      - {label: last alpha, value: "2*integral(u'(s)^2, s, 0, 1)"}
      - {label: alpha, value: "2*integral(exact'(s)^2, s, 0, 1)"}
    published:
      - 5 6.9397e-10 0.01904761961 0.01904761905
      - 5 9.2742e-10 0.01904761979 0.01904761905
      - 6 3.0507e-11 0.01904761902 0.01904761905
      - 6 3.0494e-11 0.01904761902 0.01904761905
      - 8 1.2780e-13 0.01904761905 0.01904761905
    differs:
      - {rows: 0..1, columns: 1, why: "The published value is the error at t = 0, which is not the largest."}
      - rows: 2..4
        columns: 1
        why: >-
          The gap, 1e-15 to 1e-13, is of the size of rounding in doubles. The paper does not state its precision.

  - id: table-3-left-end
    place: Table 3
    title: The first two errors of Table 3, taken at t = 0
    problem: problems/example-6.4.yaml
    value: error
    set: {t: 0, Tol: 1e-7}
    rows: {N: [7, 9]}
    published: [6.9397e-10, 9.2742e-10]

  - id: figures-2-and-3
    place: Figures 2 and 3
    title: Iterations and deflection at the middle, N = 15
    note: The paper gives the counts, and plots the rest.
    rows: {problem: [problems/example-6.2.yaml, problems/example-6.3.yaml]}
    columns: {value: [iterations, u(1/2)]}
    published:
      - 3 -
      - 3 -
