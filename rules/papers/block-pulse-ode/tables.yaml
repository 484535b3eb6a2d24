# For speed, the cell means are taken by a fixed Gauss rule, with fewer points on shorter cells.
method: {quadrature: "min(12, 2 + ceil(64/m))"}

define:
  gap(s): abs(x(s) - exact(s))
  # The two means of (99), over the interval from start to start + width.
  midpoints: sum(gap(start + width*(j + 1/2)/m), j, 0, m - 1)/m
  tenths: sum(gap(start + width*j/10), j, 0, 9)/10

tables:
  - id: table-2-problem-1
    place: Table 2
    title: Mean absolute error, Bessel's equation with l = 3
    problem: problems/example-1.yaml
    set: {start: 3, width: 1}
    rows: {m: [2, 4, 8, 16, 32, 64, 128, 256, 512]}
    columns: {value: [midpoints, tenths]}
    published:
      - 5.2e-3 1.6e-2
      - 1.3e-3 8.3e-3
      - 3.3e-4 4.2e-3
      - 8.3e-5 2.1e-3
      - 2.1e-5 1.1e-3
      - 5.2e-6 5.4e-4
      - 1.3e-6 2.4e-4
      - 3.2e-7 1.4e-4
      - 8.1e-8 6.8e-5
    differs:
      - {rows: 6, columns: 1, why: "A misprint for 2.7e-4, which is half the entry above and twice the one below."}

  - id: table-2-problem-2
    place: Table 2
    title: Mean absolute error, Legendre's equation with l = 0
    problem: problems/example-2.yaml
    set: {start: 2, width: 1}
    rows: {m: [2, 4, 8, 16, 32, 64, 128, 256, 512]}
    columns: {value: [midpoints, tenths]}
    published:
      - 0 0
      - 0 0
      - 0 0
      - 0 0
      - 0 0
      - 0 0
      - 0 0
      - 0 0
      - 0 0

  - id: table-2-problem-3
    place: Table 2
    title: Mean absolute error, order 3 with singular coefficients
    note: One coefficient oscillates without end at t = 0.8, so from their third digit the errors depend on the Gauss rule.
    problem: problems/example-3.yaml
    method: {quadrature: "min(40, 2 + ceil(128/m))"}
    set: {start: 0, width: 1}
    rows: {m: [2, 4, 8, 16, 32, 64, 128, 256, 512]}
    columns: {value: [midpoints, tenths]}
    published:
      - 8.9e-2 1.8e-1
      - 5.5e-2 1.0e-1
      - 1.6e-2 4.8e-2
      - 3.8e-3 2.6e-2
      - 9.4e-4 1.3e-2
      - 2.4e-4 6.5e-3
      - 6.4e-5 3.1e-3
      - 1.5e-5 1.6e-3
      - 3.7e-6 7.9e-4

  - id: table-2-problem-5
    place: Table 2
    title: Mean absolute error, order 15 with complex coefficients
    problem: problems/example-5.yaml
    set: {start: 3, width: 1}
    rows: {m: [2, 4, 8, 16, 32, 64, 128, 256, 512]}
    columns: {value: [midpoints, tenths]}
    published:
      - 3.2e-2 1.3e-1
      - 8.3e-3 6.5e-2
      - 2.1e-3 3.2e-2
      - 5.2e-4 1.6e-2
      - 1.3e-4 8.1e-3
      - 3.2e-5 4.1e-3
      - 8.2e-6 2.0e-3
      - 2.0e-6 1.0e-3
      - 5.1e-7 5.1e-4

  - id: table-2-problem-6
    place: Table 2
    title: Mean absolute error, order 35
    problem: problems/example-6.yaml
    set: {start: -5, width: 1}
    rows: {m: [2, 4, 8, 16, 32, 64, 128, 256, 512]}
    columns: {value: [midpoints, tenths]}
    published:
      - 2.5e-2 3.8e-2
      - 6.2e-3 1.8e-2
      - 1.6e-3 9.3e-3
      - 3.9e-4 4.1e-3
      - 9.8e-5 2.1e-3
      - 2.4e-5 1.0e-3
      - 6.1e-6 5.4e-4
      - 1.5e-6 2.5e-4
      - 3.8e-7 1.3e-4

  - id: table-3
    place: Table 3
    title: Absolute error of problem 4, and its mean
    note: The points are the tenths of 1, not of the interval, which ends at 0.99.
    problem: problems/example-4.yaml
    value: error
    set: {start: 0, width: 1}
    rows: {m: [16, 32, 64, 128, 256, 512]}
    columns:
      - {t: 0}
      - {t: 0.1}
      - {t: 0.2}
      - {t: 0.3}
      - {t: 0.4}
      - {t: 0.5}
      - {t: 0.6}
      - {t: 0.7}
      - {t: 0.8}
      - {t: 0.9}
      - {label: mean, value: tenths}
    published:
      - 3.3e-2 7.2e-3 3.0e-2 3.8e-2 1.6e-2 1.3e-1 3.7e-2 2.6e-1 3.1e-1 5.0 5.9e-1
      - 1.6e-2 1.1e-2 2.4e-3 1.1e-2 3.4e-2 4.8e-2 3.1e-2 1.9e-2 1.9e-1 2.8 3.1e-1
      - 7.9e-3 7.8e-4 1.0e-2 3.7e-3 1.5e-2 1.2e-2 2.5e-2 5.0e-2 6.1e-2 7.3e-1 9.2e-2
      - 3.9e-3 4.1e-3 4.3e-3 4.5e-3 4.5e-5 4.2e-3 3.0e-3 1.1e-3 1.8e-2 1.5e-1 2.0e-2
      - 1.9e-3 1.7e-3 1.3e-3 5.8e-4 7.4e-4 3.3e-3 8.6e-3 2.2e-2 3.4e-2 7.6e-2 1.5e-2
      - 1.0e-3 5.2e-4 2.0e-4 1.4e-3 2.0e-3 6.5e-4 2.4e-3 1.0e-2 1.1e-2 1.1e-2 4.1e-3
    differs:
      - {rows: 3, columns: 4, why: The exponent is misprinted; the value is 4.5e-3.}

  - id: figures
    title: Mean absolute error of the cases that the paper only plots, m = 64
    set: {m: 64, start: 0, width: 1}
    rows:
      - {problem: problems/example-1-cleared.yaml, l: 0}
      - {problem: problems/example-1-cleared.yaml, l: 1, start: 1}
      - {problem: problems/example-1-cleared.yaml, l: 2, start: 2}
      - {problem: problems/example-2.yaml, l: 2, a: -1, start: -1}
      - {problem: problems/example-2.yaml, l: 5, a: 0}
      - {problem: problems/example-7.yaml, width: 5}
      - {problem: problems/example-8-cleared.yaml}
      - {problem: problems/example-2.yaml, l: 1, a: 1, start: 1}
    columns: {value: [midpoints, tenths]}
