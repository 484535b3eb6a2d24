tables:
  - id: table-1
    place: Table 1
    title: Example 1, maximum error
    problem: problems/example-1.yaml
    value: max
    columns: { M: [3, 5, 7, 10, 12] }
    published:
      - 9.96e-4 3.62e-5 1.57e-6 5.17e-8 2.50e-9
    differs:
      - columns: 0..3
        why: &local The printed value is the first local maximum of the error inside the interval, not the largest.
      - { columns: 4, why: The cause is not known. }

  - id: table-1-local
    place: Table 1
    title: Example 1, the first local maximum of the error
    note: Each stretch, from a to b, holds the first peak of the error inside the interval.
    problem: problems/example-1.yaml
    value: maximum(abs(u(t) - exact(t)), t, a, b)
    columns: { M: [3, 5, 7, 10, 12], a: [0.15, 0.08, 0.06, 0.9, 0.9], b: [0.25, 0.15, 0.1, 0.98, 0.98] }
    published:
      - 9.96e-4 3.62e-5 1.57e-6 5.17e-8 2.50e-9
    differs:
      - { columns: 4, why: The cause is not known. }

  - id: table-2
    place: Table 2
    title: Example 2, error at alpha = 1
    problem: problems/example-2.yaml
    value: error
    rows: { t: "0.1:0.2:0.9" }
    columns: { M: [3, 5, 7, 9, 11] }
    published:
      - 1.94e-5 1.20e-6 1.13e-8 2.83e-11 1.62e-12
      - 2.68e-5 2.73e-7 1.73e-8 1.54e-10 1.44e-12
      - 8.38e-5 2.25e-6 4.61e-9 2.82e-10 1.19e-12
      - 1.33e-4 1.41e-6 2.20e-8 6.32e-11 2.57e-12
      - 5.66e-5 2.06e-6 1.91e-8 3.43e-10 5.13e-13
    differs:
      - { rows: 0, columns: 1, why: A misprint; the value is 2.00e-6. }
      - {
          rows: 4,
          columns: 4,
          why: The difference is 4e-15. The cause is not known; it may be rounding in the paper's arithmetic.,
        }

  - id: table-3
    place: Table 3
    title: Example 2 at M = 7, distance from the solution for alpha = 1
    problem: problems/example-2.yaml
    value: error
    rows: { t: "0.1:0.2:0.9" }
    columns: { alpha: [0.7, 0.8, 0.9, 0.99, 1] }
    published:
      - 7.20e-1 3.53e-1 1.37e-2 1.13e-3 1.13e-8
      - 7.28e-1 3.34e-1 1.22e-2 9.58e-3 1.73e-8
      - 6.53e-1 2.71e-1 8.78e-2 6.14e-3 4.61e-9
      - 5.51e-1 1.91e-1 4.54e-2 1.90e-3 2.20e-8
      - 4.51e-1 1.08e-1 8.75e-5 2.66e-3 1.91e-8
    differs:
      - { rows: 0..1, columns: 2, why: &exponent The exponent is misprinted; the value is ten times as large. }
      - { rows: 0, columns: 3, why: *exponent }

  - id: table-4
    place: Table 4
    title: Example 3, maximum error
    problem: problems/example-3-projected.yaml
    value: max
    columns: { M: [3, 5, 7, 10, 12] }
    published:
      - 2.30e-3 2.83e-5 1.20e-7 4.50e-10 1.42e-10
    differs:
      - { columns: 0..1, why: *local }
      - columns: 2
        why: &slip The first local maximum is 2.00e-7. It is likely that 1.20 is printed for 2.00, as in Table 2.
      - columns: 3..4
        why: &floor The cause is not known; it may be rounding in the paper's arithmetic.

  - id: table-4-local
    place: Table 4
    title: Example 3, the first local maximum of the error
    note: Each stretch, from a to b, holds the first peak of the error inside the interval.
    problem: problems/example-3-projected.yaml
    value: maximum(abs(u(t) - exact(t)), t, a, b)
    columns: { M: [3, 5, 7, 10, 12], a: [0.2, 0.1, 0.07, 0.9, 0.9], b: [0.3, 0.17, 0.12, 0.98, 0.98] }
    published:
      - 2.30e-3 2.83e-5 1.20e-7 4.50e-10 1.42e-10
    differs:
      - { columns: 2, why: *slip }
      - { columns: 3..4, why: *floor }

  - id: table-5
    place: Table 5
    title: Example 4, error at alpha = 1 and M = 10
    note: The printed errors are whole multiples of 2^-53, the spacing of doubles just below 1.
    problem: problems/example-4.yaml
    value: error
    doubles: true
    rows: { t: [1/4, 1/8, 1/16, 1/32, 1/64] }
    published:
      - 2.22e-15 2.66e-15 3.11e-15 7.77e-15 4.33e-15

  - id: table-6
    place: Table 6
    title: Example 4 at M = 5, distance from the solution for alpha = 1
    note: The table is headed M = 7, but its entries are those of M = 5.
    problem: problems/example-4.yaml
    set: { M: 5 }
    value: error
    rows: { t: "0.1:0.2:0.9" }
    columns: { alpha: [0.7, 0.8, 0.9, 0.99, 1] }
    published:
      - 2.68e-1 1.88e-1 9.85e-2 1.02e-3 3.50e-7
      - 1.95e-1 1.39e-1 7.38e-2 7.75e-3 2.61e-7
      - 1.20e-1 8.51e-2 4.48e-2 4.67e-3 2.91e-7
      - 5.70e-2 3.89e-2 1.94e-2 1.90e-3 2.70e-7
      - 2.22e-3 1.31e-3 2.80e-3 5.38e-4 3.73e-7
    differs:
      - { rows: 0, columns: 3, why: *exponent }

  - id: table-6-as-headed
    place: Table 6, last column
    title: Example 4, error at alpha = 1 and M = 7
    problem: problems/example-4.yaml
    set: { M: 7 }
    value: error
    rows: { t: "0.1:0.2:0.9" }
    published:
      - 3.50e-7 2.61e-7 2.91e-7 2.70e-7 3.73e-7
    differs:
      - why: The heading M = 7 is a misprint; the entries are those of M = 5.
