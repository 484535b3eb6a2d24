title: Lagrange polynomials on the zeros of the Chebyshev polynomial
define:
  T(j, y): sum((-1)^(j+k)*binomial(j, k)*pochhammer(j, k)/pochhammer(1/2, k)*y^k, k, 0, j)
# The discrete orthogonality of T_j on its nodes gives the product of linear factors as a short sum.
function: (1 + 2*sum((-1)^j*cos(j*(2*n+1)*pi/(2*size))*T(j, x), j, 1, size-1))/size
node: sin((2*n+1)*pi/(4*size))^2
cardinal: true
