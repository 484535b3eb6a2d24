value: error
tables:
  - id: table-1
    place: Table 1
    note: Every table gives the distance from the solution for g = 1, which does not go to 0 as m grows.
    problem: problems/example-1.yaml
    set: {m: 4, t: 0.8}
    rows: {x: "0:0.1:0.9"}
    columns: {g: [0.99, 0.97, 0.9]}
    published:
      - 2.7498e-4 2.93242e-4 9.10476e-5
      - 6.3345e-4 1.49675e-3 2.85031e-3
      - 6.02346e-4 1.42231e-3 2.11944e-3
      - 2.09987e-5 1.2294e-4 1.40019e-3
      - 8.25677e-4 1.87481e-3 6.50327e-3
      - 1.61134e-3 3.97505e-3 1.18847e-2
      - 2.19108e-3 5.73539e-3 1.63624e-2
      - 2.60144e-3 6.86698e-3 1.88775e-2
      - 2.83754e-3 7.01159e-3 1.82711e-2
      - 2.4489e-3 5.3375e-3 1.28807e-2
    differs:
      - rows: 0
        columns: 2
        why: The sixth digit is one too low.
  - id: table-2
    place: Table 2
    problem: problems/example-1.yaml
    set: {kap: 0.025, g: 0.98, x: 0.01}
    rows: {t: "0:0.1:0.9"}
    columns: {m: [4, 6, 8]}
    published:
      - 1.08611e-1 8.08534e-4 4.42185e-3
      - 6.67039e-2 3.41577e-3 1.37383e-3
      - 4.33799e-2 3.5976e-3 8.81477e-4
      - 3.12633e-2 3.1522e-3 5.22709e-4
      - 2.48122e-2 2.68129e-3 2.21051e-4
      - 2.02145e-2 2.25369e-3 6.20983e-5
      - 1.5319e-2 1.81808e-3 6.98557e-5
      - 9.58834e-3 1.41291e-3 2.41276e-4
      - 4.06707e-3 1.16105e-3 3.38745e-4
      - 1.3578e-3 1.06073e-3 3.22167e-4
    differs:
      - rows: [7, 8]
        columns: 0
        why: Only the last digits differ, by under 4e-8.
      - columns: [1, 2]
        why: The agreement fades as m grows, to three digits and then one. Rounding in the published run is the likely cause.
  - id: table-3
    place: Table 3
    note: The parameters that give Tables 3 and 4 are not those of the text.
    problem: problems/example-2.yaml
    set: {m: 4, x: 0.75}
    rows: {t: "0:0.1:1"}
    columns: {g: [0.95, 0.99]}
    published:
      - 1.71859e-3 3.79438e-4
      - 1.75931e-3 3.49969e-4
      - 1.71957e-5 3.18707e-4
      - 1.62395e-4 2.85508e-4
      - 1.49224e-3 2.50304e-4
      - 1.33947e-3 2.13106e-4
      - 1.17588e-3 1.73998e-4
      - 1.00691e-3 1.33143e-4
      - 8.33239e-4 9.07809e-5
      - 6.50761e-4 4.72258e-5
      - 4.50582e-4 2.86994e-6
    differs:
      - rows: [2, 3]
        columns: 0
        why: The exponent is misprinted; it is -3.
      - rows: [8, 10]
        columns: 0
        why: Only the last digits differ, by under 6e-9.
      - rows: 7..10
        columns: 1
        why: Only the last digits differ, by under 6e-9.
  - id: table-4
    place: Table 4
    note: The second column is headed m = 4, but it contradicts Table 3 and is a polynomial of degree 6 in t.
    problem: problems/example-2.yaml
    set: {g: 0.99, x: 0.75}
    rows: {t: "0:0.1:1"}
    columns: {m: [3, 6]}
    published:
      - 7.75301e-4 2.72343e-4
      - 1.13874e-3 3.6244e-4
      - 1.41664e-3 3.55417e-4
      - 1.62234e-3 3.30913e-4
      - 1.76917e-3 3.10176e-4
      - 1.87045e-3 2.89645e-4
      - 1.93953e-3 2.62649e-4
      - 1.98971e-3 2.2919e-4
      - 2.03434e-3 1.93803e-4
      - 2.08671e-3 1.5151e-4
      - 2.16016e-3 6.18581e-5
    differs:
      - columns: 1
        why: The values are of the same order. Rounding in the published run is the likely cause.
  - id: table-5
    place: Table 5
    problem: problems/example-3.yaml
    set: {m: 12, x: 0.01}
    rows: {t: "0:0.1:1"}
    columns: {g: [0.97, 0.99]}
    published:
      - 1.42113e-2 7.52415e-3
      - 3.73734e-3 1.14029e-3
      - 9.66706e-4 1.96678e-4
      - 3.54766e-4 1.5248e-4
      - 9.71242e-4 3.83808e-4
      - 1.3628e-3 4.99935e-4
      - 1.43421e-3 4.77636e-4
      - 1.50647e-3 5.5642e-4
      - 1.43038e-3 4.48081e-4
      - 1.40509e-3 5.33854e-4
      - 1.48575e-3 7.70512e-4
    differs:
      - why: One or two digits agree for small t, and the order of magnitude after that. Rounding in the published run is the likely cause.
