title: Hat functions (linear B-splines)
cells: size - 1
support: [n - 1, n]
piece: if(c == n, 1 - s, s)
node: [min(n, cells - 1), n - min(n, cells - 1)]
cardinal: true
