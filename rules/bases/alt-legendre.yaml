title: Alternative Legendre (Chelyshkov) polynomials
degree: size - 1
coefficient: (-1)^(k-n)*binomial(size-1-n, k-n)*binomial(size+k, size-1-n)
weight: 1
norm: L/(2*n+1)
