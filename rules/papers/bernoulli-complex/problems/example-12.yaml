title: First-order complex equation with a linear solution
domain:
  z: [0, 1+i]
equations:
  - u'(z) + z*u(z) = 2*z^2 - z + 2
conditions:
  - u(0) = -1
exact: 2*z - 1
