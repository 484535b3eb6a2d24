define:
  # The gain of Example 4 in closed form. Its state solves x'' = (2 + t^2)*x with x'(1) = x(1), and lambda = t*x - x'.
  even(t): exp(-t^2/2)*hyp1f1(3/4, 1/2, t^2)
  odd(t): t*exp(-t^2/2)*hyp1f1(5/4, 3/2, t^2)
  optimal(t): (odd'(1) - odd(1))*even(t) - (even'(1) - even(1))*odd(t)
  K(t): t - optimal'(t)/optimal(t)

tables:
  - id: example-3-degree-4
    place: Example 3
    title: Coefficients of t^k in the state and the control, N = 4
    problem: problems/example-3.yaml
    set: {N: 4}
    rows: {label: [x, u], value: [c_x(k), -c_lambda(k)]}
    columns: {k: 0..4}
    published:
      - 1.0 -1.4266579 1.1171671 -0.4921311 0.130043
      - -0.9266579 1.5366710 -1.0326910 0.5247564 -0.1020785

  - id: example-3-degree-5
    place: Example 3
    title: Coefficients of t^k in the state and the control, N = 5
    problem: problems/example-3.yaml
    set: {N: 5}
    rows: {label: [x, u], value: [c_x(k), -c_lambda(k)]}
    columns: {k: 0..5}
    published:
      - 1.0 -1.427164 1.123919 -0.5272247 0.1886526 -0.0317935
      - -0.9271638 1.536418 -1.042226 0.5697892 -0.1772002 0.04038275

  - id: example-3-degree-6
    place: Example 3
    title: Coefficients of t^k in the state and the control, N = 6
    problem: problems/example-3.yaml
    set: {N: 6}
    rows: {label: [x, u], value: [c_x(k), -c_lambda(k)]}
    columns: {k: 0..6}
    published:
      - 1.0 -1.4271300 1.124911 -0.5343086 0.2075571 -0.05359579 0.009145352
      - -0.9271298 1.536435 -1.042907 0.5750789 -0.1914114 0.05688585 -0.006951979
    differs:
      - {rows: 0, columns: 1, why: "The value has 7 significant digits, like its neighbours, and is printed with a further 0."}

  - id: example-3-degree-7
    place: Example 3
    title: Coefficients of t^k in the state and the control, N = 7
    problem: problems/example-3.yaml
    set: {N: 7}
    rows: {label: [x, u], value: [c_x(k), -c_lambda(k)]}
    columns: {k: 0..7}
    published:
      - 1.0 -1.427133 1.124991 -0.5350703 0.210416 -0.05883564 0.01380419 -0.001606958
      - -0.9271335 1.536433 -1.043019 0.5760817 -0.1951577 0.06371979 -0.01300909 0.002084015

  - id: example-3-degree-8
    place: Example 3
    title: Coefficients of t^k in the state and the control, N = 8
    problem: problems/example-3.yaml
    set: {N: 8}
    rows: {label: [x, u], value: [c_x(k), -c_lambda(k)]}
    columns: {k: 0..8}
    published:
      - 1.0 -1.427133 1.124999 -0.5351673 0.2108896 -0.06004358 0.01548942 -0.002824592 0.0003561777
      - -0.9271333 1.536433 -1.043024 0.5761526 -0.1955065 0.06461366 -0.01426032 0.00299044 -0.0002657152

  - id: example-3-cost
    place: Example 3
    title: The cost
    problem: problems/example-3.yaml
    value: integral(2*x(t)^2 + u(t)^2, t, 0, 1)/2
    rows: {N: 4..8}
    published: [0.463550469, 0.4635575131, 0.4635665731, 0.463566618, 0.4635666532]

  - id: table-1
    place: Table 1
    title: Largest error of the state, and error of the cost
    note: >-
      The published errors are those of rounded results: the coefficients of the state to 5 significant digits, and the cost
      to the places printed for it. The rounding is repeated here; table-1-unrounded has the errors of the method.
    problem: problems/example-3.yaml
    define:
      rounded(a, unit): unit*floor(a/unit + 1/2)
      fiveDigits(a): rounded(a, 10^(floor(log(abs(a))/log(10)) - 4))
      state(t): 1 + sum(fiveDigits(c_x(k))*t^k, k, 1, N)
      cost: integral(2*x(t)^2 + u(t)^2, t, 0, 1)/2
      optimum: (1 - exp(-3))/(2 + exp(-3))
    rows: {N: 4..8, places: [9, 10, 10, 9, 10]}
    columns:
      - {label: state, value: "maximum(abs(state(t) - exact_x(t)), t, 0, 1)"}
      - {label: cost, value: "abs(rounded(cost, 10^(-places)) - optimum)"}
    published:
      - 1.8441e-3 1.6184e-5
      - 2.2886e-4 9.1404e-6
      - 3.3538e-5 8.0381e-8
      - 4.5138e-5 3.5481e-8
      - 3.0718e-5 2.8111e-10

  - id: table-1-unrounded
    title: The errors of Table 1, with nothing rounded
    problem: problems/example-3.yaml
    rows: {N: 4..8}
    columns:
      - {label: state, value: max}
      - {label: cost, value: "abs(integral(2*x(t)^2 + u(t)^2, t, 0, 1)/2 - (1 - exp(-3))/(2 + exp(-3)))"}

  - id: example-4-degree-4
    place: Example 4
    title: Coefficients of t^k in the state and the control, N = 4
    problem: problems/example-4.yaml
    set: {N: 4}
    rows: {label: [x, u], value: [c_x(k), -c_lambda(k)]}
    columns: {k: 0..4}
    published:
      - 1.0 -0.96700804 1.0000762 -0.31263421 0.20203304
      - -0.96700804 1.0 0.011282926 -0.055485904 0.011211016

  - id: example-4-degree-5
    place: Example 4
    title: Coefficients of t^k in the state and the control, N = 5
    problem: problems/example-4.yaml
    set: {N: 5}
    rows: {label: [x, u], value: [c_x(k), -c_lambda(k)]}
    columns: {k: 0..5}
    published:
      - 1.0 -0.96857084 0.99513749 -0.28939672 0.16221315 0.021615359
      - -0.96857084 1.0 -0.000091547293 -0.00037310025 -0.078776302 0.047811786

  - id: example-4-degree-6
    place: Example 4
    title: Coefficients of t^k in the state and the control, N = 6
    problem: problems/example-4.yaml
    set: {N: 6}
    rows: {label: [x, u], value: [c_x(k), -c_lambda(k)]}
    columns: {k: 0..6}
    published:
      - 1.0 -0.96853474 1.0001826 -0.32429532 0.25396668 -0.083312898 0.043743856
      - -0.96853474 1.0 -0.000022529694 0.00027888358 -0.081954336 0.052612074 -0.002379348

  - id: example-4-gain
    place: Example 4
    title: The gain K = lambda/x of the problem itself, which solves the Riccati equation (45)
    value: K(t)
    rows: {t: "0:0.1:0.9"}
    published: [0.96854, 0.95147, 0.91063, 0.84416, 0.75241, 0.63856, 0.50873, 0.37127, 0.23540, 0.10955]

  - id: table-2
    place: Table 2
    title: Error of the gain
    problem: problems/example-4.yaml
    value: abs(lambda(t)/x(t) - K(t))
    rows: {t: "0:0.1:0.9"}
    columns: {N: 4..6}
    published:
      - 1.5274e-3 3.5407e-5 6.8533e-7
      - 1.9116e-3 6.7725e-5 1.4752e-6
      - 2.3352e-3 9.5549e-5 1.7583e-6
      - 2.6500e-3 9.9318e-5 1.8482e-6
      - 2.8209e-3 1.0115e-4 2.2289e-6
      - 2.9118e-3 1.1223e-4 2.5894e-6
      - 2.9909e-3 1.1855e-4 2.3877e-6
      - 3.0063e-3 1.0774e-4 2.1119e-6
      - 2.7289e-3 9.2586e-5 2.4315e-6
      - 1.8221e-3 8.1824e-5 1.6928e-6
    differs:
      - rows: [2, 5, 6]
        columns: 0
        why: &gain >-
          The gap is at most 2.1e-7 and about the same for every N, which points to the error of the paper's numerical
          solution of the Riccati equation.
      - {columns: 1..2, rows: 0..7, why: *gain}
      - {columns: 2, rows: 8, why: *gain}
      - {columns: 1..2, rows: 9, why: *gain}

  - id: table-3
    place: Table 3
    title: The cost of Example 5, and how far the final state is missed
    note: The paper does not say which nodes give way to the conditions. The last does here, as in its linear examples.
    problem: problems/example-5.yaml
    rows: {N: [5, 7, 9]}
    columns: {value: ["integral(u(t)^2, t, 0, 1)", x(1) - 1/2]}
    published:
      - 0.2426752 0
      - 0.2426750 1.0000e-7
      - 0.2426740 2.0000e-15
    differs:
      - {columns: 0, why: "The published cost is 3% above the optimum, 0.2353271. The cause is not known."}
      - {rows: 1..2, columns: 1, why: "x(1) = 1/2 is one of the equations solved, so any miss is the error of the paper's arithmetic."}

  - id: example-6-degree-4
    place: Example 6
    title: Coefficients of t^k in x1, which equals x2, N = 4
    problem: problems/example-6.yaml
    set: {N: 4}
    value: c_x1(k)
    columns: {k: 0..4}
    published:
      - 1.0 -1.0 0.98446 -0.58031 0.1658

  - id: example-6-degree-5
    place: Example 6
    title: Coefficients of t^k in x1, which equals x2, N = 5
    problem: problems/example-6.yaml
    set: {N: 5}
    value: c_x1(k)
    columns: {k: 0..5}
    published:
      - 1.0 -1.0 0.99761 -0.64844 0.28058 -0.06235

  - id: example-6-degree-6
    place: Example 6
    title: Coefficients of t^k in x1, which equals x2, N = 6
    problem: problems/example-6.yaml
    set: {N: 6}
    value: c_x1(k)
    columns: {k: 0..6}
    published:
      - 1.0 -1.0 0.99969 -0.66365 0.32143 -0.10973 0.019951

  - id: example-6-degree-7
    place: Example 6
    title: Coefficients of t^k in x1, which equals x2, N = 7
    problem: problems/example-6.yaml
    set: {N: 7}
    value: c_x1(k)
    columns: {k: 0..7}
    published:
      - 1.0 -1.0 0.99997 -0.66626 0.33126 -0.12776 0.035993 -0.0055374

  - id: example-6-degree-8
    place: Example 6
    title: Coefficients of t^k in x1, which equals x2, N = 8
    problem: problems/example-6.yaml
    set: {N: 8}
    value: c_x1(k)
    columns: {k: 0..8}
    published:
      - 1.0 -1.0 1.0 -0.66662 0.33304 -0.13232 0.042378 -0.010161 0.0013547

  - id: example-6-degree-9
    place: Example 6
    title: Coefficients of t^k in x1, which equals x2, N = 9
    problem: problems/example-6.yaml
    set: {N: 9}
    value: c_x1(k)
    columns: {k: 0..9}
    published:
      - 1.0 -1.0 1.0 -0.66666 0.3333 -0.13318 0.044057 -0.012061 0.0025165 -0.00029605

  - id: example-6-degree-10
    place: Example 6
    title: Coefficients of t^k in x1, which equals x2, N = 10
    problem: problems/example-6.yaml
    set: {N: 10}
    value: c_x1(k)
    columns: {k: 0..10}
    published:
      - 1.0 -1.0 1.0 -0.66667 0.33333 -0.13331 0.044386 -0.012576 0.003006 -0.00055504 0.000058425

  - id: table-4
    place: Table 4
    title: Absolute error of x1
    note: The published errors for N = 12 and 20 are whole multiples of 2^-53, so they were taken in doubles.
    problem: problems/example-6.yaml
    value: error
    doubles: true
    rows: {t: "0:0.1:1"}
    columns: {N: [8, 12, 20]}
    published:
      - 0 0 0
      - 6.5649e-9 6.8945e-14 6.1062e-14
      - 4.5248e-9 5.0071e-14 4.8073e-14
      - 3.6167e-9 4.1522e-14 3.7859e-14
      - 3.2895e-9 3.3973e-14 3.0309e-14
      - 2.2422e-9 2.7311e-14 2.4425e-14
      - 2.4272e-9 2.2649e-14 1.9873e-14
      - 1.1916e-9 1.8097e-14 1.6431e-14
      - 1.8602e-9 1.0991e-14 1.3878e-14
      - 4.0343e-9 6.6391e-14 1.8874e-14
      - 2.2065e-7 3.9901e-12 8.3072e-12
    differs:
      - {rows: 1..10, columns: 2, why: "The published value is the rounding of the paper's arithmetic, 11 orders above the error of the method."}
      - {rows: 10, columns: 1, why: "The gap, 3e-14, is of the size of the rounding that fills the column N = 20."}
