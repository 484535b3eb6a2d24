title: Volterra-Hammerstein equation with the nonlinearity u^2 + u
note: The integrand and its sign are reconstructed; the text that we have lost them.
domain:
  x: [0, 1]
parameters:
  n: 5
equations:
  - u(x) = 3/2 - exp(-2*x)/2 - integral(u(t)^2 + u(t), t, 0, x)
exact: exp(-x)
method:
  basis: alt-legendre
  size: n + 1
  nodes: zeros(jacobi(0, 1))
  operators: matrix
  products: matrix
