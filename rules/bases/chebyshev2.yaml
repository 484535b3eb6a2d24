title: Shifted Chebyshev polynomials of the second kind
coefficient: (-1)^(n+k)*4^k*binomial(n+k+1, 2*k+1)
start: [1, 4*x - 2]
recurrence: 2*(2*x-1)*phi(n) - phi(n-1)
weight: L*sqrt(x*(1-x))
norm: pi*L^2/8
node: sin((n+1)*pi/(2*size+2))^2
