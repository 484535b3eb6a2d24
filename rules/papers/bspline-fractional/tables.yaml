# The bodies of the tables are lost, and the figures have no numbers to read.
define:
  nodal: max(vector(abs(u(k/(size - 1)) - exact(k/(size - 1))), k, size))
tables:
  - id: figure-1
    place: Figure 1
    title: The integral of order 1/2 of t, maximum error
    note: The values at the nodes are exact.
    problem: problems/figure-1.yaml
    value: max
    columns: { J: [4, 6, 8] }

  - id: figures-2-3
    place: Figures 2 and 3
    title: Example 1, maximum error at the nodes
    value: nodal
    rows:
      - { problem: problems/example-1.yaml, alpha: 0.5 }
      - { problem: problems/example-1.yaml, alpha: 1 }
      - { problem: problems/example-1b.yaml, alpha: 1.5 }
      - { problem: problems/example-1b.yaml, alpha: 2 }
    columns: { J: [4, 6, 8] }

  - id: tables-1-2
    place: Tables 1 and 2
    title: Example 2, the solution
    note: Between the nodes the solution is linear.
    problem: problems/example-2.yaml
    truth: true
    value: u(t)
    rows: { t: [0.1, 0.3, 0.5, 0.7, 0.9, 1] }
    columns: { J: [4, 6, 8, 10] }

  - id: figure-5
    place: Figure 5
    title: Example 3, u(1) at J = 6
    problem: problems/example-3.yaml
    value: u(1)
    columns: { alpha: "0.6:0.1:1" }

  - id: figure-6
    place: Figure 6
    title: Example 3, maximum error at the nodes for alpha = 1
    problem: problems/example-3.yaml
    value: nodal
    columns: { J: 2..6 }

  - id: table-3
    place: Table 3
    title: Example 4, maximum error at the nodes
    problem: problems/example-4.yaml
    value: nodal
    columns: { J: [3, 4, 5, 6, 8] }
