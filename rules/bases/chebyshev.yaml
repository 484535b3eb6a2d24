title: Shifted Chebyshev polynomials of the first kind
coefficient: (-1)^(n+k)*binomial(n, k)*pochhammer(n, k)/pochhammer(1/2, k)
start: [1, 2*x - 1]
recurrence: 2*(2*x-1)*phi(n) - phi(n-1)
weight: 1/(L*sqrt(x*(1-x)))
norm: if(n == 0, pi, pi/2)
node: sin((2*n+1)*pi/(4*size))^2
