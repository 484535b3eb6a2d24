title: Order 3/2 with a cubic solution (8.13), integrated
note: The worked equations (8.14) and (8.15) keep the last components, where (6.30) keeps the first. Both give the solution.
domain:
  x: [0, L]
parameters:
  L: 1
  N: 3
  a: 0
  b: 0
equations:
  - u(x) + 3*rlint(u(x), x, 3/2) = x^3 + 64*x^(9/2)/(105*sqrt(pi))
conditions:
  - u(0) = 0
  - u'(0) = 0
exact: x^3
method:
  basis: jacobi(a, b)
  size: N + 1
  scheme: tau
  replace: 2
  keep: last
  operators: matrix
  data: projection
