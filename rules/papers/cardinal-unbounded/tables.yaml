value: max
window: [-10, 10]
tables:
  - id: as-printed
    place: Table 1
    title: The scheme as printed, which does not converge
    note: The printed matrix is that of d/dx, but it is used for d/dy, so the factor 1 - y^2 enters twice.
    problem: problems/example-1.yaml
    method: {operators: matrix, derivative: "apply((1-x^2)*diff(f(x), x))"}
    columns: {s: [10, 20, 30], m: [5, 10, 15]}
  - id: repaired
    place: Tables 1 to 4
    title: Repaired, with exact derivatives of the basis
    note: Only the captions of the tables are legible, so the sizes are ours. The last column has those of the figures.
    rows: {problem: [problems/example-1.yaml, problems/example-2.yaml, problems/example-3.yaml, problems/example-4.yaml]}
    columns: {s: [10, 20, 30], m: [5, 10, 15]}
  - id: repaired-by-matrix
    place: Table 1
    title: Repaired, with the printed matrix used for d/dx
    problem: problems/example-1.yaml
    method: {operators: matrix}
    columns: {s: [10, 20, 30], m: [5, 10, 15]}
