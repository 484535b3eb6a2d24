# The size is the paper's n + 1. Its paths are not published, so a cell that depends on one cannot be matched. Such a
# cell is computed on the paths of seed 1; over M paths it is the mean of the errors.
value: error
tables:
  - id: table-1
    place: Table 1
    title: Errors
    problem: problems/example-1.yaml
    rows: {size: [2, 4, 6, 8, 14]}
    columns: {x: "0:0.1:0.9"}
    published:
      - 6.4285e-2 2.3112e-2 9.0049e-3 3.2928e-2 4.9436e-2 5.9236e-2 6.2965e-2 6.1202e-2 5.4469e-2 4.3238e-2
      - 1.6312e-1 5.6182e-2 8.6497e-3 3.9639e-2 4.4967e-2 3.2738e-2 1.0991e-2 1.2294e-2 2.9196e-2 3.1841e-2
      - 1.1390e-3 2.0833e-3 1.3769e-3 2.0626e-4 7.3314e-4 1.1363e-3 9.8885e-4 4.6763e-4 1.1363e-3 6.2285e-4
      - 9.4532e-5 1.1466e-4 8.6272e-5 3.1485e-5 2.2314e-5 5.5158e-5 5.9614e-5 4.0261e-5 9.4649e-6 1.862e-5
      - 6.0902e-8 2.6170e-7 4.3312e-7 4.1989e-7 2.6011e-7 3.6961e-8 1.5895e-7 2.6304e-7 2.5498e-7 1.5792e-7
    differs:
      - {rows: 2, columns: 8, why: The entry for x = 0.5 is printed again.}
      - {rows: 4, why: "Probably rounding in the published run: the method gives errors near 1e-9."}
  - id: table-2-n3
    place: Table 2
    title: Errors at the nodes, n = 3
    problem: problems/example-1.yaml
    set: {size: 4}
    columns: {x: "1/8:1/4:1"}
    published:
      - 3.6351e-2 4.5596e-2 5.0038e-3 3.2945e-2
  - id: table-2-n5
    place: Table 2
    title: Errors at the nodes, n = 5
    problem: problems/example-1.yaml
    set: {size: 6}
    columns: {x: "1/12:1/6:1"}
    published:
      - 2.0807e-3 7.9580e-4 8.4103e-4 1.0458e-3 1.5019e-4 6.7107e-4
  - id: table-2-n7
    place: Table 2
    title: Errors at the nodes, n = 7
    problem: problems/example-1.yaml
    set: {size: 8}
    columns: {x: "1/16:1/8:1"}
    published:
      - 1.1340e-4 9.1839e-5 2.4192e-5 3.7775e-5 6.1205e-5 4.3603e-5 5.5388e-6 2.6163e-5
  - id: table-2-n9
    place: Table 2
    title: Errors at the nodes, n = 9
    problem: problems/example-1.yaml
    set: {size: 10}
    columns: {x: "1/20:1/10:1"}
    published:
      - 4.1887e-6 4.7083e-6 3.3587e-6 1.0815e-6 1.0759e-6 2.3566e-6 2.4906e-6 1.6797e-6 4.2265e-7 7.2598e-7
  - id: table-2-n13
    place: Table 2
    title: Errors at the nodes, n = 13
    problem: problems/example-1.yaml
    set: {size: 14}
    columns: {x: "1/28:1/14:1"}
    published:
      - 6.6342e-8 2.7981e-7 4.1198e-7 4.4866e-7 3.9559e-7 2.7474e-7 1.1797e-7 4.0308e-8 1.6994e-7 2.5021e-7 2.7247e-7 2.4022e-7 1.668e-7 7.1584e-8
    differs:
      - {why: "Probably rounding in the published run: the method gives errors near 1e-9."}
  - id: table-3
    place: Table 3
    title: Values, n = 9
    problem: problems/example-1.yaml
    value: u(x)
    columns: {x: "0:0.1:0.9"}
    published:
      - 1.0000000000000 0.904842141415613 0.818734969497211 0.740820488279243 0.670319976336825 0.60652880480573 0.548809072216355 0.496583127497036 0.449327893353760 0.406569855489044
    differs:
      - {columns: 0, why: The exact value is printed; the method gives 1.00000308.}
      - {columns: 1..9, why: "11 of the 15 digits agree; the others are probably rounding in the published run."}
  - id: table-4-n2
    place: Table 4
    title: Errors at the nodes, n = 2
    problem: problems/example-2.yaml
    method: {arithmetic: doubles}
    set: {size: 3, paths: 500}
    columns: {t: "1/6:1/3:1"}
    published:
      - 8.4296e-2 2.4853e-1 6.6464e-2
    differs:
      - {why: It depends on Brownian paths that are not published.}
  - id: table-4-n5
    place: Table 4
    title: Errors at the nodes, n = 5
    problem: problems/example-2.yaml
    method: {arithmetic: doubles}
    set: {size: 6, paths: 500}
    columns: {t: "1/12:1/6:1"}
    published:
      - 1.6188e-2 3.3984e-2 1.1702e-2 1.7605e-2 3.9589e-2 2.9200e-2
    differs:
      - {why: It depends on Brownian paths that are not published.}
  - id: table-4-n9
    place: Table 4
    title: Errors at the nodes, n = 9
    problem: problems/example-2.yaml
    method: {arithmetic: doubles}
    set: {size: 10, paths: 500}
    columns: {t: "1/20:1/10:1"}
    published:
      - 1.1456e-2 2.6473e-2 3.5329e-2 2.9812e-2 1.1877e-2 1.4339e-2 3.9653e-2 6.0913e-2 7.9642e-2 1.0846e-1
    differs:
      - {why: It depends on Brownian paths that are not published.}
  - id: table-5
    place: Table 5
    title: Errors, X0 = 0.001
    problem: problems/example-2.yaml
    method: {arithmetic: doubles}
    set: {X0: 0.001, paths: 500}
    rows: {size: [6, 8, 10]}
    columns: {t: "0:0.1:0.9"}
    published:
      - 1.00e-3 4.1575e-5 6.7593e-5 6.652e-5 4.039e-5 1.3454e-5 4.5812e-5 7.779e-5 8.693e-5 6.9115e-5
      - 1.0495e-3 4.5245e-5 9.4555e-5 1.0767e-4 7.5726e-5 3.5219e-5 6.8055e-5 1.3656e-4 2.5213e-4 4.6582e-4
      - 1.0126e-3 4.068e-5 7.2105e-5 7.4680e-5 4.2611e-5 3.132e-4 1.0555e-4 2.1409e-4 3.6629e-4 6.1828e-4
    differs:
      - {rows: 0, columns: 1..9, why: It depends on Brownian paths that are not published.}
      - {rows: 1..2, why: It depends on Brownian paths that are not published.}
    note: The first cell matches to its three digits because the scheme gives nearly 0 for u(0) = X0 on most paths.
  - id: table-6-left
    place: Table 6
    title: Errors without noise, n = 10
    problem: problems/example-2.yaml
    note: The errors are as large as X0, so the method does not resolve this decay.
    set: {mu: 0, size: 11}
    rows: {X0: [0.1, 0.001]}
    columns: {t: "0:0.1:0.9"}
    published:
      - 0.0000000 8.4548e-2 3.6769e-2 2.4986e-2 7.7114e-2 9.9807e-2 8.4470e-2 3.6911e-2 2.4815e-2 7.7150e-2
      - 0.0000000 8.4548e-4 3.6769e-4 2.496e-4 7.7114e-4 9.9807e-4 8.447e-4 3.6911e-4 2.4815e-4 7.7150e-4
    differs:
      - {rows: 1, columns: 3, why: A digit is dropped in print; the value is 2.4986e-4.}
  - id: table-6-right
    place: Table 6
    title: Errors, n = 10
    problem: problems/example-2.yaml
    set: {size: 11, paths: 100}
    rows: {X0: [0.1, 0.001]}
    columns: {t: "0:0.1:0.9"}
    published:
      - 1.041e-1 3.7489e-2 1.6409e-2 1.1905e-2 3.5135e-2 4.5271e-2 3.7757e-2 1.5193e-2 1.4992e-2 4.114e-2
      - 1.041e-3 3.7489e-4 1.6409e-4 1.1905e-4 3.5135e-4 4.5271e-4 3.7757e-4 1.5193e-4 1.4992e-4 4.114e-4
    differs:
      - {why: It depends on Brownian paths that are not published.}
  - id: table-7
    place: Table 7
    title: Errors, lambda = -5, mu = 1, n = 10
    problem: problems/example-2.yaml
    set: {lambda: -5, mu: 1, size: 11, paths: 100}
    rows: {X0: [0.01, 0.001]}
    columns: {t: "0:0.1:0.9"}
    published:
      - 8.2717e-2 2.8235e-2 7.2744e-3 1.4271e-2 1.5735e-2 1.700e-2 1.6031e-2 1.3352e-2 9.4216e-3 6.5464e-3
      - 8.2717e-3 2.8235e-3 7.2744e-4 1.4271e-3 1.5735e-3 1.700e-3 1.6031e-3 1.3352e-3 9.4216e-4 6.5464e-4
    differs:
      - {why: It depends on Brownian paths that are not published.}
  - id: table-8
    place: Table 8
    title: Errors
    problem: problems/example-3.yaml
    method: {arithmetic: doubles}
    note: Seed 6 is the first for which Newton's method solves the collocation equations on all ten paths.
    set: {paths: 10, seed: 6}
    rows: {size: [4, 6, 8]}
    columns: {t: "0:0.1:0.9"}
    published:
      - 7.9519e-2 2.1665e-2 1.7132e-1 2.7696e-1 3.1796e-1 3.2587e-1 3.0767e-1 1.0084e-1 1.7871e-1 1.6489e-1
      - 3.5834e-1 3.5197e-1 2.8920e-1 1.2466e-1 1.2362e-1 1.8244e-1 1.5324e-2 5.7701e-3 1.0707e-2 4.1180e-2
      - 1.2203e-1 8.4684e-2 1.0078e-1 2.4080e-1 1.1590e-1 2.7728e-1 5.2755e-2 1.2892e-2 3.4658e-1 4.4299e-1
    differs:
      - {why: It depends on Brownian paths that are not published.}
  - id: table-9
    place: Table 9
    title: Values, which the caption calls errors
    problem: problems/example-4.yaml
    rows: {value: [exact(t), u(t), u(t)], size: [6, 6, 8]}
    columns: {t: [0, 0.01, 0.02, 0.03, 0.04, 0.05, 0.1, 0.2, 0.3, 0.4, 0.5]}
    published:
      - 1.000000 0.999695 0.998964 0.998601 1.008343 1.003699 1.019657 9.33198 1.048115 1.091446 1.074498
      - 1.010910 1.011107 1.011293 1.011469 1.011638 1.011801 1.012590 1.014707 1.018764 1.025983 1.037320
      - 1.002284 1.006794 1.011327 1.015885 1.020470 1.025083 1.011611 1.012479 1.013565 1.022765 1.033300
    differs:
      - {rows: 0, columns: 1..10, why: It depends on Brownian paths that are not published.}
      - {rows: 1..2, why: It depends on Brownian paths that are not published.}
  - id: table-10
    place: Table 10
    title: Errors, n = 3
    problem: problems/example-5.yaml
    columns: {t: ["0:0.01:0.09", "0.1:0.1:0.9"]}
    published:
      - 0.1032e-3 0.0995e-3 0.2754e-3 0.1450e-3 0.1008e-3 0.0388e-3 0.3199e-3 0.1779e-3 0.2292e-3 0.4424e-3
      - 0.0005 0.0011 0.0007 0.0001 0.0003 0.0012 0.0008 0.0009 0.0016
    differs:
      - {columns: [0..12, 14..18], why: It depends on Brownian paths that are not published.}
    note: The cell for t = 0.4 has one digit, and matches by chance.
  - id: table-11
    place: Table 11
    title: Errors, n = 5
    problem: problems/example-6.yaml
    columns: {t: ["0:0.01:0.09", "0.1:0.1:0.9"]}
    published:
      - 0.1702e-3 0.1670e-3 0.4583e-3 0.2428e-3 0.1651e-3 0.0674e-3 0.5328e-3 0.2985e-3 0.3835e-3 0.7354e-3
      - 0.0009 0.0018 0.0011 0.0002 0.0006 0.0021 0.0013 0.0016 0.0027
    differs:
      - {columns: [0..12, 14..18], why: It depends on Brownian paths that are not published.}
    note: The cell for t = 0.4 has one digit, and matches by chance.
  - id: table-12
    place: Table 12
    title: Errors, n = 5, a = 1e-4, X0 = 0.01
    problem: problems/example-6.yaml
    set: {a: 1e-4, X0: 0.01}
    columns: {t: ["0:0.01:0.09", "0.1:0.1:0.9"]}
    published:
      - 0.0852e-4 0.0834e-4 0.2292e-4 0.1214e-4 0.0827e-4 0.0336e-4 0.2664e-4 0.1492e-4 0.1917e-4 0.3678e-4
      - 0.0448e-3 0.0909e-3 0.0568e-3 0.0077e-3 0.0290e-3 0.1027e-3 0.0656e-3 0.0790e-3 0.1347e-3
    differs:
      - {why: It depends on Brownian paths that are not published.}
  - id: projection
    title: Error at x = 0 with projections in place of the truncated series
    problem: problems/example-1.yaml
    note: The paper describes projections, but Tables 1 to 3 come from the series. The integration matrix is projected here too.
    method: {fit: projection, data: sampled}
    set: {x: 0}
    columns: {size: [4, 6, 8, 10, 14]}
  - id: two-point
    title: Largest mean error over 100 paths as the size grows
    problem: problems/example-5.yaml
    note: The two-point Ito matrix does not converge.
    value: max
    method: {arithmetic: doubles}
    set: {paths: 100}
    columns: {size: [4, 6, 8, 10]}
  - id: block-pulse
    title: Largest mean error over 100 paths with block pulses, which are not the paper's
    problem: problems/example-5.yaml
    note: Four times the steps halve the error.
    value: max
    method: {ito: block-pulse, arithmetic: doubles}
    set: {paths: 100}
    columns: {steps: [16, 64, 256]}
