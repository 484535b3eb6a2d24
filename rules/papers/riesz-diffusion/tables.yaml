# Both printed tables are lost, with their lists of parameters.
value: max
problem: problems/example-1.yaml
method: {arithmetic: doubles}
tables:
  - id: table-1
    place: Table 1
    title: Error in time, beta = 1.5, h = 1/800
    set: {size: 800}
    rows: {alpha: [0.2, 0.5, 0.8]}
    columns: {steps: [5, 10, 20, 40, 80]}
  - id: table-2
    place: Table 2
    title: Error in space, alpha = 0.7, tau = 1/1000
    rows: {beta: [1.2, 1.5, 1.8, 2]}
    columns: {size: [10, 20, 40, 80]}
  - id: printed-source
    title: With the source as printed, the error does not shrink
    problem: problems/example-1-printed.yaml
    columns: {size: [20, 40, 80]}
