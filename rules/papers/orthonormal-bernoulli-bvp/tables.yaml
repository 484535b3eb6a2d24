define:
  power(k): at(diff(u(s), s, k), s, 0)/k!
  # (23) takes the slope at 0 from the truncated matrix, so that u(1) = 5.
  adjusted(k): power(k) + if(k == 1, 5 - u(1), 0)

tables:
  - id: example-4.1-vector-7
    place: (25)
    title: Coefficients of the highest derivative, n = 7
    problem: problems/example-4.1-integrated.yaml
    set: {n: 7}
    value: c(k)
    rows: {k: 0..7}
    published:
      - 18.5536 15.4731 6.0611 1.5558 0.296729 0.044957 0.00571811
      - 0.000619857
    differs:
      - {rows: 5..7, why: "The gaps are 0.02% to 1%. The cause is not known."}

  - id: example-4.1-vector-10
    place: (25)
    title: Coefficients of the highest derivative, n = 10
    problem: problems/example-4.1-integrated.yaml
    set: {n: 10}
    value: c(k)
    rows: {k: 0..10}
    published:
      - 18.5536 15.4731 6.06111 1.5558 0.296729 0.0449654 0.00565359
      - 0.000607531 5.70205e-5 4.75158e-6 3.57786e-7

  - id: example-4.1-polynomial-7
    place: (26)
    title: Coefficients of t^k in the solution, n = 7
    problem: problems/example-4.1-integrated.yaml
    set: {n: 7}
    value: adjusted(k)
    rows: {k: 0..7}
    published:
      - 0 0.190686 0.953731 1.44662 0.441934 2.15981 -1.08742
      - 0.894632
    differs:
      - {why: "The coefficients differ by up to 0.05. The cause is not known."}

  - id: example-4.1-polynomial-10
    place: (26)
    title: Coefficients of t^k in the solution, n = 10
    problem: problems/example-4.1-integrated.yaml
    set: {n: 10}
    value: adjusted(k)
    rows: {k: 0..10}
    published:
      - -3.489e-7 0.1899319 0.973711859 1.27968935 1.068523372 1.00141756 -0.1468994867
      - 0.912766741 -0.5236070455 0.2778958181 -0.0334297252
    differs:
      - {why: "The published polynomial has its component along phi_10 with the wrong sign."}

  - id: example-4.1-polynomial-10-reversed
    place: (26)
    title: Coefficients of t^k in the solution, n = 10, with the sign of its component along phi_10 reversed
    problem: problems/example-4.1-integrated.yaml
    set: {n: 10}
    value: adjusted(k) - 2*integral(u(s)*phi(10, s), s, 0, 1)*coefficient(phi(10, s), s, k)
    rows: {k: 0..10}
    published:
      - -3.489e-7 0.1899319 0.973711859 1.27968935 1.068523372 1.00141756 -0.1468994867
      - 0.912766741 -0.5236070455 0.2778958181 -0.0334297252
    differs:
      - {rows: [1, 4..10], why: "Five to eight digits agree, and the gaps are below 4e-7. The cause is not known."}

  - id: example-4.2-vector-7
    place: (28)
    title: Coefficients of the highest derivative, n = 7
    problem: problems/example-4.2.yaml
    set: {n: 7}
    value: c(k)
    rows: {k: 0..7}
    published:
      - -16.1828 -4.12338 -0.466916 -0.0340935 -0.00181803 -7.61389e-5 -2.77032e-6
      - -1.00487e-7
    differs:
      - {why: "The published vector is close to that of the equation with +u for -u."}

  - id: example-4.2-vector-12
    place: (28)
    title: Coefficients of the highest derivative, n = 12
    problem: problems/example-4.2.yaml
    set: {n: 12}
    value: c(k)
    rows: {k: 0..12}
    published:
      - -14.7463 -4.65975 -0.65899 -0.0606994 -0.00414329 -0.000224385 -1.00613e-5
      - -3.84638e-7 -1.28069e-8 -3.77223e-10 -3.55521e-13 -2.28925e-13 -4.33444e-15
    differs:
      - {rows: 7..12, why: "The gaps are below 1e-11, beside a first entry of 15. The cause is not known."}

  - id: example-4.2-polynomial-7
    place: (29)
    title: Coefficients of t^k in the solution, n = 7
    problem: problems/example-4.2.yaml
    set: {n: 7}
    value: power(k)
    rows: {k: 0..8}
    published:
      - 1 -3.72702e-7 -0.49999 -0.333419 -0.124664 -0.0340174 -0.00621597
      - -0.00154015 -0.000152922
    differs:
      - rows: 1..7
        why: >-
          The paper does not give its method for orders above 2, and its vector for n = 7 is not that of the stated
          equation.
      - {rows: 8, why: "The polynomial of the initial values is truncated here to the n + 1 functions, so there is no t^8."}

  - id: example-4.2-polynomial-12
    place: (29)
    title: Coefficients of t^k in the solution, n = 12
    problem: problems/example-4.2.yaml
    set: {n: 12}
    value: power(k)
    rows: {k: 0..12}
    published:
      - -3.489e-7 0.1899319 0.973711859 1.27968935 1.068523372 1.00141756 -0.1468994867
      - 0.912766741 -0.5236070455 0.2778958181 -0.0334297252 -1.9738441e-7 -3.9815891e-8
    differs:
      - {rows: 0..10, why: "The terms up to t^10 are a copy of those of Example 4.1."}

  - id: example-4.3-vector-9
    place: (31)
    title: Coefficients of the highest derivative, n = 9
    problem: problems/example-4.3-taylor.yaml
    set: {n: 9}
    value: c(k)
    rows: {k: 0..9}
    published:
      - 5.1220 5.5181 2.9304 1.0668 0.2958 0.0663 0.0125
      - 0.0020 0.0003 -

  - id: example-4.3-polynomial-9
    place: (32)
    title: Coefficients of t^k in the solution, n = 9
    problem: problems/example-4.3-taylor.yaml
    set: {n: 9}
    value: power(k)
    rows: {k: 0..9}
    published:
      - 0 0.0001 -0.0025 0.1942 0.04799 0.7521 -0.9599
      - 1.5043 -0.9351 0.3669
    differs:
      - {rows: 0, why: "The paper prints four decimals, and so no constant term."}

  - id: example-4.4-vector-7
    place: (34)
    title: Coefficients of the highest derivative, n = 7
    problem: problems/example-4.4.yaml
    set: {n: 7}
    value: c(k)
    rows: {k: 0..7}
    published:
      - 0.7182771032 -0.26820503188 -0.0960498415 -0.0133080241 -0.00116353896 -7.39287e-5 -3.481050564e-6
      - -9.8519112388e-8
    differs:
      - {why: "The published vector expands u, whose mean is e - 2, and not its fourth derivative."}

  - id: example-4.4-vector-10
    place: (34)
    title: Coefficients of the highest derivative, n = 10
    problem: problems/example-4.4.yaml
    set: {n: 10}
    value: c(k)
    rows: {k: 0..10}
    published:
      - 0.718281826 -0.26820025078 -0.0960487105 -0.0133096959 -0.00116552426 -7.500648e-5 -3.8229361187e-6
      - -1.6126955267e-7 -5.755809746e-9 -1.68985029e-10 3.2515786e-12
    differs:
      - {why: "The published vector expands u, whose mean is e - 2, and not its fourth derivative."}

  - id: example-4.4-polynomial-7
    place: (35)
    title: Coefficients of t^k in the solution, n = 7
    problem: problems/example-4.4.yaml
    set: {n: 7}
    value: power(k)
    rows: {k: 0..7}
    published:
      - 0.9999999999 0 -0.5 -0.333333 -0.125 -0.0333433 -0.00701389
      - -0.00130952
    differs:
      - rows: [0, 1, 3, 5..7]
        why: >-
          The published polynomial is close to the Maclaurin polynomial of the solution, which the method does not give.

  - id: example-4.4-polynomial-10
    place: (35)
    title: Coefficients of t^k in the solution, n = 10
    problem: problems/example-4.4.yaml
    set: {n: 10}
    value: power(k)
    rows: {k: 0..10}
    published:
      - 0.9999999999 0 -0.5 -0.33333333 -0.125 -0.0333333 -0.00694444
      - -0.00119048 -0.000173611 -0.000022048 -2.75298083e-6
    differs:
      - rows: [1, 3, 5..10]
        why: >-
          The published polynomial is close to the Maclaurin polynomial of the solution, which the method does not give.

  - id: errors
    title: Largest error
    note: The paper gives only orders of magnitude, which are in the labels.
    value: max
    rows:
      - {label: "4.1, n = 7 (about 1e-5)", problem: problems/example-4.1.yaml, n: 7}
      - {label: "4.1, n = 10 (about 1e-7)", problem: problems/example-4.1.yaml, n: 10}
      - {label: "4.2, n = 7 (about 1e-8)", problem: problems/example-4.2.yaml, n: 7}
      - {label: "4.2, n = 12 (about 1e-12)", problem: problems/example-4.2.yaml, n: 12}
      - {label: "4.4, n = 7 (about 1e-5)", problem: problems/example-4.4.yaml, n: 7}
      - {label: "4.4, n = 10 (about 1e-8)", problem: problems/example-4.4.yaml, n: 10}
      - {label: "4.3, n = 9 (about 1e-4)", problem: problems/example-4.3.yaml, n: 9}
      - {label: "4.3, n = 11 (about 1e-5)", problem: problems/example-4.3.yaml, n: 11}
