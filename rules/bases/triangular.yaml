title: Triangular functions, the falling ones first
cells: size/2
support: [mod(n, cells), mod(n, cells)]
piece: if(n < cells, 1 - s, s)
node: [mod(n, cells), floor(n/cells)]
cardinal: true
