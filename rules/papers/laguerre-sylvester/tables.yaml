# The bodies of the tables are lost. The published errors are those that the text quotes from them.
window: [0, 1]
tables:
  - id: example-1
    place: Example 7.1, (59) and (60)
    title: Coefficients of u'' and of u at N = 2
    problem: problems/example-1.yaml
    define: &coefficient
      U(j): integral(u(t)*phi(j, t)*exp(-t), t, 0, inf)
    rows: { value: [c(j), U(j)] }
    columns: { j: 0..2 }
    published:
      - 0 0 0
      - 2 -1 0

  - id: table-1
    place: Table 1
    title: Example 7.1, maximum error at rho = 1.5
    problem: problems/example-1.yaml
    value: max
    columns: { N: 2 }
    published:
      - "0"

  - id: table-2
    place: Table 2
    title: Example 7.1, maximum error at rho = 1.75
    problem: problems/example-1.yaml
    set: { rho: 1.75 }
    value: max
    columns: { N: [5, 10, 20] }
    published:
      - 0 0 0

  - id: table-4
    place: Table 4
    title: Example 7.2, maximum error
    problem: problems/example-2.yaml
    value: max
    columns: { N: [3, 5, 8] }
    published:
      - 0 0 0

  - id: example-2
    place: Example 7.2
    title: Coefficients of the derivative of order 3/2 at N = 3
    problem: problems/example-2.yaml
    value: c(j)
    columns: { j: 0..3 }

  - id: tables-6-7
    place: Tables 6 and 7
    title: Example 7.3 with the first source, maximum error
    problem: problems/example-3a.yaml
    value: max
    doubles: true
    columns: { N: [3, 10] }
    published:
      - 9.62e-15 3.34e-16
    differs:
      - columns: 0
        why: The method is exact here. The printed error is of the size of rounding in doubles, but more than the 32 roundings allowed.

  - id: table-8
    place: Table 8
    title: Example 7.3 with the other sources, maximum error
    value: max
    rows: { problem: [problems/example-3b.yaml, problems/example-3c.yaml, problems/example-3d.yaml] }
    columns: { N: [3, 10] }

  - id: table-9
    place: Table 9
    title: Example 7.4, maximum error at N = 7
    problem: problems/example-4.yaml
    value: max
    doubles: true
    rows:
      - { label: A and B exact }
      - { label: A and B as printed, A: 6775690661951975/2^52, B: 1516238469807435/2^49 }
    published:
      - 4.84e-11 4.84e-11
    differs:
      - why: The method is exact here, and the rounding of A and B accounts for 2.6e-13. The rest is likely rounding in the paper's solve, whose coefficients reach 1.8e5.

  - id: example-5
    place: Example 7.5, Figure 6
    title: Maximum error at rho = 1
    problem: problems/example-5.yaml
    value: max
    columns: { N: [5, 10, 15, 20, 30, 40] }

  - id: example-5-values
    place: Example 7.5, Figure 6
    title: The solution at rho = 1 and N = 10
    note: The truncated integral matrix loses the condition u(0) = 3.
    problem: problems/example-5.yaml
    truth: true
    value: u(t)
    columns: { t: 0..2 }

  - id: example-6a
    place: Example 7.6, (74) and (77)
    title: Coefficients of u'' and of u at N = 3
    problem: problems/example-6a.yaml
    define: *coefficient
    rows: { value: [c(j), U(j)] }
    columns: { j: 0..3 }
    published:
      - 6 -6 0 0
      - 6 -18 18 -6

  - id: example-6b
    place: Example 7.6, (80)
    title: Coefficients of u'' at N = 5
    value: c(j)
    rows: { problem: [problems/example-6b.yaml, problems/example-6b-printed.yaml] }
    columns: { j: 0..5 }
    published:
      - 96 -312 336 -120 0 0
      - 96 -312 336 -120 0 0
    differs:
      - { rows: 1, why: The printed source lacks the term 20 t^3. }
