title: Haar functions
requires: 2^floor(log(size, 2)) == size
define:
  level: floor(log(max(n, 1), 2))
  width: size/2^level
  begin: max(n - 2^level, 0)*width
cells: size
support: [begin, begin + width - 1]
piece: if(n == 0, 1, 2^(level/2)*if(c < begin + width/2, 1, -1))
norm: L
