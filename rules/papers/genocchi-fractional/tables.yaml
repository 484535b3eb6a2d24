tables:
  - id: table-1
    place: Table 1
    title: Example 1, errors in the L2 and maximum norms
    problem: problems/example-1.yaml
    rows: { value: [l2, max] }
    columns: { N: 3..7 }
    published:
      - 1.323e-4 3.377e-5 1.698e-5 9.990e-6 9.262e-6
      - 1.8119e-4 5.5528e-5 1.8466e-5 1.3312e-5 1.4556e-5
    differs:
      - { rows: 0, columns: 2, why: A digit is dropped in print; the value is 1.1698e-5. }

  - id: table-2
    place: Table 2
    title: Example 2, error of y1
    problem: problems/example-2.yaml
    value: error
    rows: { t: "0.2:0.2:0.8" }
    columns: { N: [8, 16, 20] }
    published:
      - 1.90235e-5 8.95309e-8 2.48113e-7
      - 3.42767e-5 1.47111e-5 1.04730e-5
      - 2.72428e-4 3.02569e-4 1.88619e-4
      - 3.77612e-4 2.25477e-3 1.41045e-3
    differs:
      - columns: 1..2
        why: The nodes and conditions that give the column N = 8 do not give this one. The cause is not known; further conditions on the derivatives may have been imposed.

  - id: table-3
    place: Table 3
    title: Example 2, error of y2
    problem: problems/example-2.yaml
    value: error
    set: { unknown: y2 }
    rows: { t: "0.2:0.2:0.8" }
    columns: { N: [8, 16, 20] }
    published:
      - 3.64710e-4 4.20073e-6 3.93829e-6
      - 2.93359e-4 6.05796e-5 3.47028e-5
      - 1.21135e-4 4.21201e-4 2.61086e-4
      - 2.09568e-4 1.77011e-3 1.10169e-3
    differs:
      - columns: 1..2
        why: The nodes and conditions that give the column N = 8 do not give this one. The cause is not known; further conditions on the derivatives may have been imposed.

  - id: table-4
    place: Table 4
    title: Example 3, errors
    problem: problems/example-3.yaml
    value: error
    rows: { t: "0.2:0.2:0.8" }
    columns: { N: [6, 6, 10, 10, 15, 15], unknown: [y1, y2, y1, y2, y1, y2] }
    published:
      - 8.34845e-5 2.65555e-4 3.17722e-5 2.97062e-5 9.53891e-6 4.67442e-6
      - 6.77277e-5 2.39200e-4 1.99578e-5 3.78689e-5 6.37208e-6 6.73884e-6
      - 5.23846e-5 3.81107e-4 3.29544e-6 6.70313e-5 5.36904e-7 1.33571e-5
      - 7.66654e-5 4.24562e-4 2.70757e-5 1.16860e-4 6.23829e-6 2.74888e-5

  - id: table-5
    place: Table 5
    title: Example 4, the solution at N = 10
    problem: problems/example-4.yaml
    truth: true
    rows: { t: "0.2:0.2:0.8" }
    columns: { alpha: [0.25, 0.25, 0.5, 0.5, 0.9, 0.9], value: [y1(t), y2(t), y1(t), y2(t), y1(t), y2(t)] }
    published:
      - 0.3292530 0.5736073 0.4312529 0.6565720 0.6283094 0.7926404
      - 0.2781248 0.5271530 0.3157611 0.5617578 0.4179744 0.6464731
      - 0.2503713 0.5001338 0.2537459 0.5035336 0.2863979 0.5351088
      - 0.2299841 0.4793216 0.2128393 0.4611347 0.2007005 0.4479343

  - id: table-6
    place: Table 6
    title: Example 4, errors at alpha = 1 and N = 10
    problem: problems/example-4.yaml
    value: error
    rows: { t: 1 }
    columns: { unknown: [y1, y2] }
    published:
      - 3.70730e-8 2.09476e-11

  - id: table-7
    place: Table 7
    title: Example 5, the solution at N = 10
    problem: problems/example-5.yaml
    truth: true
    rows: { t: "0.2:0.2:0.8" }
    columns: { alpha: [0.5, 0.5, 0.7, 0.7, 0.9, 0.9], value: [y1(t), y2(t), y1(t), y2(t), y1(t), y2(t)] }
    published:
      - 1.2931031230 1.0835866399 1.1892580591 0.5361674631 1.1260021754 0.3073945918
      - 1.4695250791 2.3646303626 1.3428046690 1.2320138557 1.2541212454 0.7383813062
      - 1.6293827449 4.0691446057 1.4944201345 2.1872479471 1.3906810301 1.3411957180
      - 1.7841485799 6.3194120920 1.6499360492 3.4822704268 1.5380075467 2.1711230181
    differs:
      - rows: 0
        columns: [0, 1, 2, 3, 5]
        why: &last The difference is below 7e-9, in the last two decimals. The cause is not known; it may be rounding in the paper's arithmetic.
      - { rows: 1..2, why: *last }
      - { rows: 3, columns: [1, 2, 3, 5], why: *last }

  - id: table-8
    place: Table 8
    title: Example 6, errors at alpha = 1 and N = 10
    problem: problems/example-6.yaml
    value: error
    rows: { t: "0.2:0.2:0.8" }
    columns: { unknown: [y1, y2, y3] }
    published:
      - 0 7.10000e-8 6.66760e-6
      - 0 7.30000e-8 6.74900e-6
      - 1.00000e-9 7.30000e-8 6.82000e-6
      - 0 7.20000e-8 6.88000e-6
    differs:
      - why: The printed errors are whole multiples of 1e-9 or 1e-10, padded with zeros, as differences of ten-digit values would be. Each is within 1.1e-9 of the computed one.
