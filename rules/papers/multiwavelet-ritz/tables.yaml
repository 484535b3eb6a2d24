tables:
  - id: system-1
    place: Example 1, the system
    note: The last column is the right side.
    problem: problems/example-1.yaml
    value: if(j < 4, system(i, j), right(i))
    rows: {i: 0..3}
    columns: {j: 0..4}
    published:
      - 0.3617103291 0.1120602997 0.3993838574 0.2305843776 -0.1834635525
      - 0.2551082358 0.1341812003 0.2662559049 0.2305843776 -0.1407905414
      - 0.2458067810 0.0935299831 0.4640067960 0.2511328289 -0.1628529334
      - 0.1708551955 0.1045904334 0.3117571954 0.2549642813 -0.1240554262
  - id: coefficients-1
    place: Example 1, Q
    problem: problems/example-1.yaml
    value: c(k)
    columns: {k: 0..3}
    published: [-0.25 -0.1443375673 -0.1443375673 -0.0833333333]
  - id: solutions-1
    place: Example 1, the solutions
    note: The coefficients of x t (x - 1) times the products of Legendre polynomials. Each is printed as -0.25 to better than 1e-16.
    problem: problems/example-1.yaml
    value: c(2*i + j)*sqrt((2*i + 1)*(2*j + 1))
    rows: {alpha: [0.7, 0.8, 0.9, 1]}
    columns: {i: [0, 0, 1, 1], j: [0, 1, 0, 1]}
    published:
      - -0.25 -0.25 -0.25 -0.25
      - -0.25 -0.25 -0.25 -0.25
      - -0.25 -0.25 -0.25 -0.25
      - -0.25 -0.25 -0.25 -0.25
  - id: system-2
    place: Example 2, the system
    note: The last column is the right side.
    problem: problems/example-2.yaml
    value: if(j < 9, system(i, j), right(i))
    rows: {i: 0..8}
    columns: {j: 0..9}
    published:
      - -1.250 -0.887 -0.300 0 0 0 -2.124 -1.153 0.134 2.316
      - -0.810 -0.847 -0.469 0 0 0 -1.430 -1.170 -0.190 1.828
      - -0.601 -0.743 -0.534 0 0 0 -1.073 -1.062 -0.361 1.510
      - -0.625 -0.443 -0.150 -0.909 -0.554 -0.052 -1.062 -0.576 0.067 1.158
      - -0.405 -0.424 -0.234 -0.602 -0.547 -0.184 -0.713 -0.585 -0.952 0.914
      - -0.300 -0.371 -0.267 -0.450 -0.489 -0.247 -0.536 -0.531 -0.181 0.755
      - -0.408 -0.285 -0.090 -0.909 -0.554 -0.052 -1.17 -0.659 0.029 0.689
      - -0.265 -0.273 -0.146 -0.602 -0.547 -0.184 -0.781 -0.663 -0.147 0.543
      - -0.197 -0.240 -0.168 -0.450 -0.489 -0.247 -0.587 -0.598 -0.237 0.449
    differs:
      - rows: 1
        columns: 6
        why: A misprint for -1.427.
      - rows: 4
        columns: 8
        why: A zero is dropped in print; the value is -0.0952.
  - id: coefficients-2
    place: Example 2, Q
    problem: problems/example-2.yaml
    value: c(k)
    rows: {k: 0..8}
    published: [-1.2357367097 -1.0701682394 -0.2762990367 0 0 0 0.08435771343 0.07303560565 0.01884433223]
  - id: solutions-2
    place: Example 2, the solutions
    note: Orders above 1 are solved with no condition on the slope at t = 0, as in the paper.
    problem: problems/example-2.yaml
    value: c(3*i + j)*sqrt((2*i + 1)*(2*j + 1))
    rows: {alpha: [0.9, 1, 1.1, 1.2]}
    columns: {i: [0, 0, 0, 2, 2, 2], j: [0, 1, 2, 0, 1, 2]}
    published:
      - -1.23573671 -1.853585763 -0.6178234281 0.1886295816 0.2828656844 0.09422166116
      - -1.235748223 -1.853603232 -0.6178204887 0.1886587424 0.28288847783 0.09421450199
      - -1.235715861 -1.85367291 -0.6177962154 0.1886850925 0.2829110114 0.09420280809
      - -1.235679379 -1.853758001 -0.6177680172 0.188715454 0.28293763 0.09418952804
    differs:
      - rows: 1
        columns: 4
        why: An 8 is doubled in print; the value is 0.2828847783.
  - id: table-1
    place: Table 1
    note: Only the caption is legible, so the sizes are ours. The errors are symmetric about x = 0.5.
    problem: problems/example-2.yaml
    value: error
    set: {alpha: 1, alpha1: 1}
    rows: {M: [3, 3, 5, 7], t: [0.3, 0.5, 0.5, 0.5]}
    columns: {x: "0.1:0.1:0.5"}
