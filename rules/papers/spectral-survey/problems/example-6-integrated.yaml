title: Three orders with a cubic solution (8.17), integrated
note: The first components are kept, as in (6.30).
domain:
  x: [0, L]
parameters:
  L: 1
  N: 3
  a: 0
  b: 0
equations:
  - u(x) - 2*rlint(u(x), x, 1) + rlint(u(x), x, 3/2) + rlint(u(x), x, 2) = rlint(x^3 - 6*x^2 + 6*x + 16/(5*sqrt(pi))*x^2.5, x, 2)
conditions:
  - u(0) = 0
  - u'(0) = 0
exact: x^3
method:
  basis: jacobi(a, b)
  size: N + 1
  scheme: tau
  replace: 2
  keep: first
  operators: matrix
  data: projection
