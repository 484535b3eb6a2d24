# The paper computed in double precision. Its errors are rounding, but for those of Example 6.4 at n = 8.
doubles: true
tables:
  - id: example-1
    place: Example 6.1
    title: Coefficients at alpha = 1/2 and n = 2
    problem: problems/example-1.yaml
    doubles: false
    value: c(j)
    columns: { j: 0..2 }
    published:
      - 3/2 1/2 0

  - id: table-1
    place: Table 1
    title: Example 6.1, error at n = 2
    problem: problems/example-1.yaml
    value: error
    rows: { alpha: [0.1, 0.05, 0.01] }
    columns: { t: "0:0.2:1" }
    unit: 1e-15
    published:
      - 2.66454 3.10862 3.33067 3.33067 3.10862 3.10862
      - 9.10383 9.99201 10.4361 10.4361 9.99201 9.10383
      - 1.11022 1.11022 1.33227 1.11022 1.11022 0.888178

  - id: example-2
    place: Example 6.2
    title: The solution at n = 7, by its coefficient of t^j
    problem: problems/example-2.yaml
    doubles: false
    set: { n: 7, t: 0 }
    value: diff(u(t), t, j)/j!
    columns: { j: 0..7 }
    published:
      - 0 0 -1 0 0 0 0 1

  - id: table-2
    place: Table 2
    title: Example 6.2, maximum error at n = 8
    problem: problems/example-2.yaml
    value: max
    published:
      - "0"

  - id: example-3
    place: Example 6.3
    title: The solution at alpha = 3/2 and n = 5, by its coefficient of t^j
    problem: problems/example-3.yaml
    doubles: false
    set: { t: 0 }
    value: diff(u(t), t, j)/j!
    columns: { j: 0..5 }
    published:
      - 0 0 0 0 -1 1

  - id: table-3
    place: Table 3
    title: Example 6.3, the solution and its error at alpha = 3/2 and n = 5
    problem: problems/example-3.yaml
    rows: { t: "0:0.1:1" }
    columns: { value: [u(t), error] }
    published:
      - 0 0
      - -0.00009 0
      - -0.00128 0
      - -0.00567 0
      - -0.01536 0
      - -0.03125 0
      - -0.05184 0
      - -0.07203 0
      - -0.08192 0
      - -0.06561 0
      - 0 0

  - id: table-4
    place: Table 4
    title: Example 6.3, error at n = 5
    note: The caption has n = 2, at which the errors are near 0.05.
    problem: problems/example-3.yaml
    value: error
    rows: { alpha: [0.25, 0.1, 0.05] }
    columns: { t: "0:0.2:1" }
    unit: 1e-17
    published:
      - 1.04083 0.780626 0.867362 2.08167 5.55112 15.6125
      - 0.346945 0.130104 2.77556 8.32667 6.93889 22.5514
      - 0.173472 2.58040 3.12250 9.71445 8.32667 22.3779

  - id: table-4-exact
    place: Table 4, first column
    title: Example 6.3, the exact solution
    value: t^5 - t^4
    doubles: false
    columns: { t: "0:0.2:1" }
    published:
      - 0 -0.00218 -0.01536 -0.05184 -0.08192 0
    differs:
      - { columns: 1, why: Two digits are swapped; Tables 3 and 5 have -0.00128. }

  - id: table-5
    place: Table 5
    title: Example 6.3, error at alpha = 0.25 and n = 5 in three families
    note: &families Every family spans the same polynomials, so they differ by rounding alone.
    problem: problems/example-3.yaml
    set: { alpha: 0.25, s: 0 }
    value: error
    rows: { label: [Legendre, first kind, second kind], r: [-2, -1, -3] }
    columns: { t: "0:0.2:1" }
    unit: 1e-17
    published:
      - 1.73472 0.997466 1.04083 4.16334 5.55112 7.97973
      - 0.346945 0.758942 2.08167 6.93889 8.32667 19.0820
      - 1.73472 0.151788 3.46945 13.8778 26.3678 54.4703

  - id: table-6
    place: Table 6
    title: Example 6.4, error
    problem: problems/example-4.yaml
    value: error
    rows: { t: "0:0.1:1" }
    columns: { n: [8, 10, 12] }
    unit: 1e-16
    published:
      - 8.88178 8.88178 4.44089
      - 22.2045 4.44089 0
      - 13.3227 4.44089 0
      - 31.0862 4.44089 0
      - 26.6454 4.44089 0
      - 26.6454 4.44089 0
      - 53.2907 4.44089 0
      - 8.88178 4.44089 0
      - 31.0862 8.88178 4.44089
      - 4.44089 4.44089 0
      - 0 13.3227 0

  - id: table-6-values
    place: Table 6, second column
    title: Example 6.4, the solution at n = 8
    problem: problems/example-4.yaml
    truth: true
    value: u(t)
    rows: { t: "0:0.1:1" }
    published:
      - 2.30259 2.31254 2.32239 2.33214 2.34181 2.35138 2.36085 2.37024 2.37955 2.38876 2.39789

  - id: table-7
    place: Table 7
    title: Example 6.4, error at n = 8 in four families
    note: *families
    problem: problems/example-4.yaml
    value: error
    rows: { label: [Legendre, first kind, second kind, sixth kind], r: [-2, -1, -3, -5], s: [0, 0, 0, 2] }
    columns: { t: "0:0.2:1" }
    unit: 1e-16
    published:
      - 0 4.44089 35.5271 44.4089 39.9680 4.44089
      - 8.88178 1.33227 26.6454 53.2907 31.0862 8.88178
      - 4.44089 0 39.9680 39.9680 39.9680 4.44089
      - 4.44089 0 39.9680 44.4089 39.9680 0

  - id: example-4
    place: Example 6.4
    title: Maximum error, which double precision hides beyond n = 8
    problem: problems/example-4.yaml
    value: max
    columns: { n: [4, 6, 8, 10, 12] }
