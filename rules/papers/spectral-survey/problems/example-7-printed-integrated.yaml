title: Order 3/2 with an exponential solution (8.18), as printed, integrated
note: c is the paper's gamma. The first components are kept, as in (6.41).
domain:
  x: [0, 20]
parameters:
  c: 0.01
  N: 10
  a: 0
  b: 1
equations:
  - u(x) + 3*rlint(u(x), x, 3/2) = 1 + c*x + (c^(3/2) + 3)*rlint(exp(c*x), x, 3/2)
conditions:
  - u(0) = 1
  - u'(0) = c
exact: exp(c*x)
method:
  basis: laguerre(a, b)
  size: N + 1
  scheme: tau
  replace: 2
  keep: first
  operators: matrix
  data: projection
