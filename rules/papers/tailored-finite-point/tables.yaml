# All six printed tables are lost. The paper leaves the centre weight of its stencil open; it is -2/h^2 here.
value: l2
method: {arithmetic: doubles}
tables:
  - id: table-1
    place: Table 1
    title: L2 error at t = 1, Grunwald-Letnikov in time, h = 1/16
    note: "`tailored` is the paper's stencil, and `fitted` the exponentially fitted repair, which is not the paper's."
    problem: problems/example-1.yaml
    set: {t: 1, time: grunwald}
    rows: {space: [tailored, fitted]}
    columns: {g: [0.2, 0.5, 0.8]}
  - id: table-2
    place: Table 2
    title: L2 error at t = 1, L1 in time, h = 1/16
    note: The paper's stencil does no better than central differences.
    problem: problems/example-1.yaml
    set: {t: 1}
    rows:
      - {label: "tailored, convection as printed", problem: problems/example-1-printed.yaml}
      - {label: "tailored, sign corrected", space: tailored}
      - {label: central, space: central}
      - {label: fitted (the repair), space: fitted}
    columns: {g: [0.2, 0.5, 0.8]}
  - id: table-3
    place: Table 3
    title: L2 error at t = 1 as the steps grow, g = 0.8
    problem: problems/example-1.yaml
    set: {t: 1}
    rows: {space: [tailored, fitted, fitted], time: [l1, l1, grunwald]}
    columns: {steps: [25, 50, 100, 200]}
  - id: refinement
    title: L2 error at t = 1 as h shrinks, g = 0.8
    note: The error of the paper's stencil does not shrink, which shows that it is not consistent.
    problem: problems/example-1.yaml
    set: {t: 1}
    rows: {space: [tailored, fitted]}
    columns: {size: [16, 64, 256]}
  - id: table-4
    place: Table 4
    title: L2 error at t = 1, L1 in time, g = 0.3
    note: The exact split takes the time part of the source from the known solution.
    problem: problems/example-2.yaml
    set: {t: 1}
    rows:
      - {label: "(3.19), exact split", space: tailored, split: gamma(3+g)/2*t^2*y*(1-y)*X(x)}
      - {label: "tailored, divided by R", space: tailored}
      - {label: central, space: central}
      - {label: fitted (the repair), space: fitted}
    columns: {size: [8, 16, 32]}
  - id: table-5
    place: Table 5
    title: L2 error at t = 1, Grunwald-Letnikov in time, g = 0.3
    problem: problems/example-2.yaml
    set: {t: 1, time: grunwald}
    rows:
      - {label: "(3.18), exact split", space: tailored, split: gamma(3+g)/2*t^2*y*(1-y)*X(x)}
      - {label: fitted (the repair), space: fitted}
    columns: {size: [8, 16, 32]}
  - id: table-6
    place: Table 6
    title: L2 error at t = 1 as the steps grow, L1 in time, g = 0.8, h = 1/16
    note: The error in space hides the order in time.
    problem: problems/example-2.yaml
    set: {t: 1, g: 0.8}
    rows:
      - {label: "(3.19), exact split", space: tailored, split: gamma(3+g)/2*t^2*y*(1-y)*X(x)}
      - {label: fitted (the repair), space: fitted}
    columns: {steps: [25, 50, 100]}
  - id: resolved
    title: L2 error at t = 1 where the grid resolves the layer, eps^2 = 0.1
    note: Scheme (3.19) is accurate only with the split that holds the answer. Divided by R, its stencil has order 2.
    problem: problems/example-2.yaml
    set: {t: 1, eps2: 0.1, space: tailored}
    rows:
      - {label: "(3.19), exact split", split: gamma(3+g)/2*t^2*y*(1-y)*X(x)}
      - {label: "(3.19), no time part", split: 0}
      - {label: divided by R}
    columns: {size: [8, 16, 32]}
