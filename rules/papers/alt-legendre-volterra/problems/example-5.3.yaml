title: Volterra-Hammerstein equation with a logarithmic solution
note: The paper gives the solution and not the source term, which is derived from it.
domain:
  x: [0, 1]
parameters:
  n: 5
define:
  f(x): log(1 + x) - (1 + x)^2*log(1 + x)*(log(1 + x) - 3)/2 - 7*x^2/4 - 3*x/2
equations:
  - u(x) = f(x) + integral((x - t)*u(t)^2, t, 0, x)
exact: log(1 + x)
method:
  basis: alt-legendre
  size: n + 1
  nodes: zeros(jacobi(0, 1))
  operators: matrix
  products: matrix
