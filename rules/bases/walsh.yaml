title: Walsh functions in Paley order
requires: 2^floor(log(size, 2)) == size
cells: size
piece: (-1)^sum(mod(floor(n/2^j), 2)*floor(2^(j+1)*c/size), j, 0, log(size, 2) - 1)
norm: L
