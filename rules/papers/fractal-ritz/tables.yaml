tables:
  - id: table-1
    place: Table 1
    problem: problems/example-1-linearised.yaml
    rows: {x: "0.1:0.1:0.9", t: "0.1:0.1:0.9"}
    columns:
      - {label: exact, value: "exact(x, t)"}
      - {value: error, m: 2}
      - {value: error, m: 3}
    published:
      - 0.00000081 9.85884e-5 2.29895e-8
      - 0.00016384 7.45007e-4 1.22948e-7
      - 0.00321489 4.95369e-3 1.56609e-7
      - 0.02359296 3.82750e-3 8.62400e-8
      - 0.09765625 1.70405e-2 8.87000e-8
      - 0.26873856 4.86057e-2 2.29700e-7
      - 0.51883209 5.01841e-2 3.15500e-7
      - 0.67108864 5.28156e-3 1.92000e-7
      - 0.43046721 7.89781e-3 2.74000e-8
    differs:
      - rows: 0..3
        columns: 1
        why: Four digits agree. The rest is of the size of the noise in the column for m = 3.
      - columns: 2
        why: The solution lies in the trial space, so the error is 0. The published values are noise.
  - id: table-1-nonlinear
    place: Table 1
    note: The same with the reaction kept, and solved by Newton's method.
    problem: problems/example-1.yaml
    value: error
    rows: {x: "0.1:0.1:0.9", t: "0.1:0.1:0.9"}
  - id: table-2
    place: Table 2
    problem: problems/example-2-linearised.yaml
    value: max
    rows: {alpha: [0.75, 0.75, 0.45, 0.65], beta: [0.25, 0.5, 0.35, 0.35]}
    published:
      - 8.99969e-6
      - 9.16790e-6
      - 9.15874e-6
      - 9.12105e-6
    differs:
      - why: The published value is the height of an inner peak, to four digits. The maximum lies on the edge t = 1.
  - id: table-2-inner-peak
    place: Table 2
    note: The error at (0.704, 0.88), beside the inner peak that the paper gives as the maximum.
    problem: problems/example-2-linearised.yaml
    value: error
    set: {x: 0.704, t: 0.88}
    rows: {alpha: [0.75, 0.75, 0.45, 0.65], beta: [0.25, 0.5, 0.35, 0.35]}
  - id: table-2-nonlinear
    place: Table 2
    note: The first row with the reaction kept, and solved by Newton's method.
    problem: problems/example-2.yaml
    value: max
