title: Shifted Gegenbauer polynomials
parameters: [lambda]
assume: lambda > -1/2, lambda != 0
coefficient: (-1)^(n+k)*pochhammer(2*lambda, n+k)/((n-k)!*k!*pochhammer(lambda+1/2, k))
generating: (1 - 2*(2*x-1)*z + z^2)^(-lambda)
weight: (L^2*x*(1-x))^(lambda-1/2)
norm: pi*2^(1-4*lambda)*L^(2*lambda)*gamma(n+2*lambda)/(n!*(n+lambda)*gamma(lambda)^2)
