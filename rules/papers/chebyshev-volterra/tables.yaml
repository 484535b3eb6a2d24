# In the paper's tables N is the degree: there are N + 1 functions.
define:
  # The norm (20). Its weight is half of opmat's.
  weightedError: sqrt(integral((u(s) - exact(s))^2*weight(s)/2, s, 0, 1))

tables:
  - id: table-1
    place: Table 1
    title: Largest error, Example 1
    problem: problems/example-1.yaml
    value: max
    rows: {N: [4, 8, 10, 12, 16]}
    published: [2.74e-4, 2.28e-8, 2.12e-10, 1.71e-10, 1.30e-10]
    differs:
      - {rows: 0, why: "The published value is a local maximum of the error, 2.741e-4, and not the largest."}
      - {rows: 2..4, why: "The published errors stall near 1e-10, and those of the method do not. The cause is not known."}

  - id: table-2
    place: Table 2
    title: Weighted and largest error, Example 2
    note: The solution 2*t lies in the basis, so the published errors are rounding.
    problem: problems/example-2.yaml
    doubles: true
    rows: {N: 4}
    columns: {label: [weighted, max], value: [weightedError, max]}
    published:
      - 2.88e-16 2.95e-16

  - id: table-3
    place: Table 3
    title: Largest error, Example 3
    problem: problems/example-3.yaml
    value: max
    rows: {N: [4, 8]}
    published: [2.39e-5, 1.99e-10]
    differs:
      - {why: The published errors are 3% below and 32% above those of the method. The cause is not known.}

  - id: table-4
    place: Table 4
    title: Absolute error, Example 4 with its factor 10 restored
    problem: problems/example-4.yaml
    value: error
    rows:
      - {t: -1}
      - {t: -0.75}
      - {t: -0.5}
      - {t: -0.25}
      - {t: 0}
      - {t: 0.25}
      - {t: 0.5}
      - {t: 0.75}
      - {t: 1}
      - {value: max}
    columns: {N: [8, 10]}
    published:
      - 1.20e-5 9.82e-8
      - 4.51e-6 7.00e-8
      - 6.75e-7 6.35e-8
      - 7.67e-6 3.75e-8
      - 7.07e-7 5.14e-8
      - 9.92e-6 3.13e-8
      - 1.79e-5 6.51e-8
      - 1.49e-5 7.45e-8
      - 1.00e-5 4.53e-8
      - 2.30e-5 1.03e-7
    differs:
      - {rows: 8, columns: 0, why: Only the last digit differs. The cause is not known.}

  - id: table-5
    place: Table 5
    title: Error in the Chebyshev weight, Example 5
    problem: problems/example-5.yaml
    value: weightedError
    rows: {N: [4, 6, 8, 10]}
    published: [9.34e-4, 1.26e-5, 1.74e-7, 2.39e-8]
    differs:
      - {rows: 3, why: The published error is three times that of the method. The cause is not known.}
