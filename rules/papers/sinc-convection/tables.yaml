value: max
method: {arithmetic: doubles}
tables:
  - id: table-1
    place: Table 1
    title: Largest error over all nodes and levels, N = 64
    note: The printed values are lost. The size is 2 N + 1.
    problem: problems/example-1.yaml
    rows: {alpha: [0.2, 0.4, 0.6, 0.8]}
    columns: {steps: [10, 20, 40, 80, 160]}
  - id: table-2
    place: Table 2
    title: Largest difference from the run with half the step, N = 128
    note: The printed values are lost.
    problem: problems/example-2.yaml
    rows: {eps: [1, 2^(-5), 2^(-8), 2^(-12)]}
    columns: {steps: [10, 20, 40, 80]}
  - id: layer
    place: Figures of Example 2
    title: The solution in the middle, at the end
    problem: problems/example-2.yaml
    value: u(1/2, 1)
    columns: {eps: [1, 2^(-5), 2^(-8), 2^(-12)]}
  - id: space
    place: Figures of Example 1
    title: Largest error as N grows from 4 to 64, with 4000 steps
    problem: problems/example-1.yaml
    set: {steps: 4000}
    columns: {size: [9, 17, 33, 65, 129]}
  - id: fine
    place: Figures of Example 1
    title: Largest error for N = 128
    problem: problems/example-1.yaml
    rows: [{alpha: 0.5, steps: 1000, size: 257}]
  - id: printed-source
    title: With the source as printed, the error does not shrink
    problem: problems/example-1-printed.yaml
    columns: {steps: [40, 160]}
