title: Second-order complex equation solved by the sine
domain:
  z: [0, 1+i]
parameters:
  N: 9
equations:
  - u''(z) + z*u'(z) + 2*z*u(z) = 2*z*sin(z) + z*cos(z) - sin(z)
conditions:
  - u(0) = 0
  - u'(0) = 1
exact: sin(z)
method:
  basis:
    name: Bernoulli polynomials of z
    # A family is mapped to the segment, on which z = (1 + i)*x. The paper's is not.
    coefficient: binomial(n, k)*bernoulli(n - k)*(1 + i)^k
  size: N + 1
  nodes: k*(1 + i)/(size - 1)
