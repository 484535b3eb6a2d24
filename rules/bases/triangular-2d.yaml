title: Triangular functions in two variables, in the blocks T11, T12, T21, T22
span: [triangular, triangular]
index: (2*floor(2*n/rows) + floor(2*m/columns))*rows*columns/4 + mod(n, rows/2)*columns/2 + mod(m, columns/2)
