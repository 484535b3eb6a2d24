title: Linear Volterra equation with the kernel x - t
note: The paper gives the solution and not the source term, which is derived from it.
domain:
  x: [0, 1]
parameters:
  g: 1
  n: 5
define:
  f(x): g*x*exp(1 - g*x) - e*((g*x + 2)*exp(-g*x) + g*x - 2)/g^2
equations:
  - u(x) = f(x) + integral((x - t)*u(t), t, 0, x)
exact: g*x*exp(1 - g*x)
method:
  basis: alt-legendre
  size: n + 1
  nodes: zeros(jacobi(0, 1))
  operators: matrix
  products: matrix
