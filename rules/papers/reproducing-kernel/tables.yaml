# All eight printed tables are lost, and so are the paper's three families of nodes. These stand in for them.
value: max
columns:
  - {label: k/M, nodes: (k+1)/size}
  - {label: k/(M+1), nodes: (k+1)/(size+1)}
  - {label: Chebyshev, nodes: chebyshev}
tables:
  - id: table-1
    place: Table 1
    title: Largest error at the nodes at t = 1, N = M = 3
    problem: problems/example-1.yaml
    set: {t: 1}
    rows: {alpha: [0.2, 0.6]}
  - id: table-2
    place: Table 2
    title: Largest error at the nodes at t = 1, N = M = 2
    note: The paper lists a residual of its step operator here, and not the error.
    problem: problems/example-1.yaml
    set: {t: 1, steps: 2, size: 2}
    rows: {alpha: [0.2, 0.6]}
  - id: printed-source
    title: With the source as printed, the error does not shrink
    set: {t: 1, alpha: 0.2}
    rows:
      - {problem: problems/example-1-printed.yaml, steps: 3, size: 3}
      - {problem: problems/example-1-printed.yaml, steps: 40, size: 16}
      - {problem: problems/example-1.yaml, steps: 40, size: 16}
  - id: table-3
    place: Table 3
    title: Largest error at the nodes at t = T, N = 30, M = 4, alpha = 0.5
    problem: problems/example-2.yaml
    set: {t: T}
    rows: {T: [2, 10, 50, 100]}
  - id: table-4
    place: Table 4
    title: Largest error at the nodes at t = 1, N = 2, M = 4
    note: The paper lists a residual of its step operator here, and not the error.
    problem: problems/example-2.yaml
    set: {t: 1, steps: 2}
    rows: {alpha: [0.2, 0.5, 0.8]}
  - id: table-5
    place: Table 5
    title: Root of the sum of the squared errors at the nodes at t = 1, M = 4
    problem: problems/example-3.yaml
    value: sqrt(sum(abs(u(node(j), 1) - exact(node(j), 1))^2, j, 1, 4))
    rows: {alpha: [0.5, 0.5, 0.9, 0.9], steps: [10, 40, 10, 40]}
  - id: table-6
    place: Table 6
    title: Largest error at the nodes at t = 1, alpha = 0.9
    note: The order is 2 - alpha = 1.1. With three Chebyshev nodes the scheme is unstable, and short steps show it.
    problem: problems/example-3.yaml
    set: {t: 1}
    rows: {size: [3, 3, 3, 3, 4, 4, 4, 4], steps: [10, 20, 40, 80, 10, 20, 40, 80]}
  - id: table-7
    place: Table 7
    title: Largest error at the nodes at t = 1, N = 2, M = 4
    problem: problems/example-4.yaml
    set: {t: 1}
    rows: {beta: [1.4, 1.6, 1.8]}
  - id: table-8
    place: Table 8
    title: Largest error at the nodes at t = 1, N = 2
    problem: problems/example-4.yaml
    set: {t: 1}
    rows: {size: [4, 8, 16, 32]}
