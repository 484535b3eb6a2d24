title: First-order complex equation with a linear solution
domain:
  z: [0, 1+i]
parameters:
  N: 3
equations:
  - u'(z) + z*u(z) = 2*z^2 - z + 2
conditions:
  - u(0) = -1
exact: 2*z - 1
method:
  basis:
    name: Bernoulli polynomials of z
    # A family is mapped to the segment, on which z = (1 + i)*x. The paper's is not.
    coefficient: binomial(n, k)*bernoulli(n - k)*(1 + i)^k
  size: N + 1
  nodes: k*(1 + i)/(size - 1)
