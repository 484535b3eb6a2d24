value: error
rows: {s: "0.1:0.1:0.9", t: "0.1:0.1:0.9"}
columns: {m: [4, 8, 16]}
tables:
  - id: table-1
    place: Table 1
    note: Each table also has a row for (0, 0), where the error is 0.
    problem: problems/example-1.yaml
    published:
      - 1.4853e-2 1.5274e-2 1.6348e-3
      - 5.9763e-2 1.0857e-2 4.0535e-3
      - 7.8689e-2 1.0937e-2 4.3510e-3
      - 6.5780e-2 2.2908e-2 3.1225e-3
      - 9.7749e-2 2.5617e-2 5.2446e-3
      - 8.3208e-2 3.0525e-2 5.1789e-3
      - 1.3690e-1 2.9937e-2 8.0677e-3
      - 1.6545e-1 3.5379e-2 9.6129e-3
      - 1.6955e-1 5.3123e-2 9.4423e-3
    differs:
      - columns: 2
        why: Each published value is 0.85 times the computed one.
  - id: table-2
    place: Table 2
    problem: problems/example-2.yaml
    published:
      - 7.7331e-4 7.0520e-5 1.9057e-4
      - 5.4913e-4 5.9322e-4 5.0202e-4
      - 9.0843e-4 1.7033e-3 7.7732e-4
      - 1.1296e-3 2.2460e-3 2.0232e-3
      - 6.5833e-4 1.9259e-4 5.2930e-5
      - 6.9185e-3 3.7710e-3 3.9886e-3
      - 5.1107e-3 8.4427e-3 3.8816e-3
      - 1.2697e-2 1.2200e-2 4.6088e-3
      - 1.8627e-2 1.1523e-2 9.3261e-3
    differs:
      - rows: 2..8
        columns: 0
        why: Beyond the first cell the published errors hardly fall with m, while the method is of second order. The cause is not known.
      - rows: 1..8
        columns: 1
        why: Beyond the first cell the published errors hardly fall with m, while the method is of second order. The cause is not known.
      - columns: 2
        why: Beyond the first cell the published errors hardly fall with m, while the method is of second order. The cause is not known.
  - id: table-3
    place: Table 3
    note: These are the errors of a problem that is not in the paper.
    problem: problems/example-3-inferred.yaml
    published:
      - 1.6190e-2 2.7778e-3 8.5538e-4
      - 1.2381e-2 4.3333e-3 6.5403e-4
      - 1.3741e-2 4.6691e-3 7.2516e-4
      - 2.0272e-2 3.7878e-3 1.0695e-3
      - 6.8027e-3 1.6922e-3 3.5914e-4
      - 2.3771e-2 4.6505e-3 1.2525e-3
      - 2.0739e-2 6.4046e-3 1.0928e-3
      - 2.2988e-2 6.9586e-3 1.2101e-3
      - 3.0518e-2 6.3168e-3 1.6056e-3
    differs:
      - columns: 2
        why: Each published value is 0.85 times the computed one.
  - id: table-4
    place: Table 4
    note: These are the errors of a problem that is not in the paper.
    problem: problems/example-4-inferred.yaml
    published:
      - 1.5119e-2 2.5073e-3 9.3910e-4
      - 1.0238e-2 3.8017e-3 6.3588e-4
      - 1.0782e-2 3.9091e-3 6.6109e-4
      - 1.6751e-2 2.8581e-3 1.0241e-3
      - 2.7193e-3 6.7929e-4 1.6976e-4
      - 2.0847e-2 3.7462e-3 1.2434e-3
      - 1.8974e-2 5.8418e-3 1.1309e-3
      - 2.4877e-2 7.0708e-3 1.4257e-3
      - 3.8556e-2 7.5793e-3 2.1739e-3
    differs:
      - rows: 6
        columns: 2
        why: The fifth digit is one too high.
  - id: example-3
    place: Example 3
    note: The errors of the example itself, once corrected.
    problem: problems/example-3.yaml
  - id: example-4
    place: Example 4
    note: The errors of the example itself, once corrected.
    problem: problems/example-4.yaml
