title: Block-pulse functions
cells: size
support: [n, n]
piece: 1
norm: L/size
node: [n, 1/2]
cardinal: true
