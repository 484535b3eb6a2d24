title: Volterra equation of the first kind
domain:
  x: [0, 1]
equations:
  - integral(exp(x + t)*u(t), t, 0, x) = x*exp(x)
exact: exp(-x)
method:
  basis: bernoulli
  size: 10
  nodes: midpoints
  operators: matrix
  fit: truncation
  data: truncation
  products: matrix
