title: Second-order complex equation solved by the exponential
domain:
  z: [0, 1+i]
parameters:
  N: 5
equations:
  - u''(z) + z*u'(z) + z*u(z) = exp(z) + 2*z*exp(z)
conditions:
  - u(0) = 1
  - u'(0) = 1
exact: exp(z)
method:
  basis:
    name: Bernoulli polynomials of z
    # A family is mapped to the segment, on which z = (1 + i)*x. The paper's is not.
    coefficient: binomial(n, k)*bernoulli(n - k)*(1 + i)^k
  size: N + 1
  nodes: k*(1 + i)/(size - 1)
