# All seven printed tables are lost. The errors are the largest over all levels.
value: max
method: {arithmetic: doubles}
# abs keeps a square from being multiplied out, which would magnify the rounding.
define:
  d(j): v(node(j), 1) - exact(node(j), 1)
  e2: sum(abs(d(j))^2, j, 1, size - 1)*node(1)
  e1: e2 + sum(abs(d(j) - d(j-1))^2, j, 1, size)/node(1)
tables:
  - id: table-1
    place: Table 1
    title: Error in time, with h near tau^((2 - alpha)/4)
    problem: problems/example-1.yaml
    rows: {alpha: [1/4, 1/2, 3/4]}
    columns: {steps: [20, 40, 80, 160]}
  - id: table-2
    place: Table 2
    title: Error in space, with tau near h^(4/(2 - alpha))
    problem: problems/example-1.yaml
    method: {arithmetic: doubles, steps: ceil((size/pi)^(4/(2-alpha)))}
    rows: {alpha: [1/4, 1/2, 3/4]}
    columns: {size: [8, 16, 32]}
  - id: table-2-norms
    place: Table 2
    title: The discrete H1 and L2 errors at t = 1, where they are largest, alpha = 1/2
    problem: problems/example-1.yaml
    method: {arithmetic: doubles, steps: ceil((size/pi)^(4/(2-alpha)))}
    rows: {label: [H1, L2], value: [sqrt(e1), sqrt(e2)]}
    columns: {size: [8, 16, 32]}
  - id: table-3
    place: Table 3
    title: Error in time, with h near tau^((2 - alpha)/4)
    note: The paper also lists a scheme of other authors, which it does not state.
    problem: problems/example-2.yaml
    rows: {alpha: [1/4, 1/2, 3/4]}
    columns: {steps: [20, 40, 80, 160]}
  - id: table-4
    place: Table 4
    title: Error in space, with tau near h^(4/(2 - alpha))
    problem: problems/example-2.yaml
    method: {arithmetic: doubles, steps: ceil(size^(4/(2-alpha)))}
    rows: {alpha: [1/4, 1/2, 3/4]}
    columns: {size: [4, 8, 16]}
  - id: table-4-norms
    place: Table 4
    title: The discrete H1 and L2 errors at t = 1, where they are largest, alpha = 1/2
    problem: problems/example-2.yaml
    method: {arithmetic: doubles, steps: ceil(size^(4/(2-alpha)))}
    rows: {label: [H1, L2], value: [sqrt(e1), sqrt(e2)]}
    columns: {size: [8, 16]}
  - id: table-5
    place: Table 5
    title: Error in time, with h near tau^((2 - alpha)/4)
    problem: problems/example-3.yaml
    rows: {alpha: [1/4, 1/2, 3/4, 19/20]}
    columns: {steps: [20, 40, 80, 160]}
  - id: table-6
    place: Table 6
    title: Error in space, with tau near h^(4/(2 - alpha))
    problem: problems/example-3.yaml
    method: {arithmetic: doubles, steps: ceil(size^(4/(2-alpha)))}
    rows: {alpha: [1/4, 1/2, 3/4, 19/20]}
    columns: {size: [4, 8, 16]}
  - id: table-6-norms
    place: Table 6
    title: The discrete H1 and L2 errors at t = 1, where they are largest, alpha = 1/2
    problem: problems/example-3.yaml
    method: {arithmetic: doubles, steps: ceil(size^(4/(2-alpha)))}
    rows: {label: [H1, L2], value: [sqrt(e1), sqrt(e2)]}
    columns: {size: [8, 16]}
  - id: table-7
    place: Table 7
    title: Error of central differences, with tau near h^(1/(2 - alpha))
    note: The paper has a first-order scheme of other authors here, which it does not state. This one stands in for it.
    problem: problems/example-3.yaml
    method: {arithmetic: doubles, space: central, steps: ceil(size^(1/(2-alpha)))}
    rows: {alpha: [1/4, 1/2, 3/4]}
    columns: {size: [16, 64, 256]}
