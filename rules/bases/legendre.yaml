title: Shifted Legendre polynomials
coefficient: (-1)^(n+k)*binomial(n, k)*binomial(n+k, k)
start: [1, 2*x - 1]
recurrence: ((2*n+1)*(2*x-1)*phi(n) - n*phi(n-1))/(n+1)
weight: 1
norm: L/(2*n+1)
