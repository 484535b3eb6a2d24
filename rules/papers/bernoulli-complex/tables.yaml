tables:
  - id: example-12-coefficients
    place: (68)
    title: Bernoulli coefficients of the solution, N = 3
    problem: problems/example-12.yaml
    value: c(k)
    columns: {k: 0..3}
    published:
      - 0 2 0 0

  - id: example-13-coefficients
    place: (75)
    title: Bernoulli coefficients of the solution, N = 5
    problem: problems/example-13.yaml
    rows: {value: [re(c(k)), im(c(k))]}
    columns: {k: 0..5}
    published:
      - 1.7184 1.7189 0.8603 0.2864 0.0693 0.0107
      - -0.0000 0.0003 0.0021 0.0046 0.0048 0.0034

  - id: table-1
    place: Table 1
    title: Real part of the solution of Example 13 at z = s*(1 + i)
    problem: problems/example-13.yaml
    value: re(u(s*(1 + i)))
    doubles: true
    truth: true
    rows: {s: "0:0.1:1"}
    columns: {N: [5, 7, 9]}
    published:
      - 1.000000000000002 0.999999999999999 1.000000000000002
      - 1.099650127059032 1.099649681790901 1.099649666809790
      - 1.197058065414137 1.197056071303251 1.197056021305326
      - 1.289572683703872 1.289569451705194 1.289569373971185
      - 1.374064757066184 1.374061646628469 1.374061538795035
      - 1.446891795476775 1.446889179088898 1.446889036484456
      - 1.503862872087464 1.503859710928599 1.503859540462517
      - 1.540203451564549 1.540203240474244 1.540203025363573
      - 1.550520218427163 1.550549536105736 1.550549296761452
      - 1.528765905385641 1.528913283429636 1.528913812578978
      - 1.468204121679876 1.468688423751699 1.468693951050675

  - id: table-2
    place: Table 2
    title: Imaginary part of the solution of Example 13 at z = s*(1 + i)
    problem: problems/example-13.yaml
    value: im(u(s*(1 + i)))
    doubles: true
    truth: true
    rows: {s: "0:0.1:1"}
    columns: {N: [5, 7, 9]}
    published:
      - 0.000000000000000 -0.000000000000001 0.000000000000000
      - 0.110330942667805 0.110332993217700 0.110332988786893
      - 0.242645839814175 0.242655282953655 0.242655268747208
      - 0.398893389645474 0.398910574081883 0.398910554017485
      - 0.580922057122650 0.580943925558894 0.580943901105221
      - 0.790412124917929 0.790439110267023 0.790439083643388
      - 1.028807744371502 1.028845687924972 1.028845666809275
      - 1.297248986448220 1.297295129424920 1.297295112510736
      - 1.596503892694281 1.596505330955563 1.596505341401562
      - 1.926900526193919 1.926672856270450 1.926673303646987
      - 2.288259022526098 2.287352245460983 2.287355267120311

  - id: example-13-errors
    title: Absolute error of Example 13 at z = 1 + i
    problem: problems/example-13.yaml
    value: error
    set: {z: 1 + i}
    rows: {N: [5, 7, 9, 11, 15, 20]}

  - id: example-14-errors
    place: Figure 2
    title: Absolute error of Example 14 at z = s*(1 + i)
    note: The paper only plots it.
    problem: problems/example-14.yaml
    value: abs(u(s*(1 + i)) - exact(s*(1 + i)))
    rows: {s: "0.1:0.1:1"}
    columns: {N: [9, 11]}
