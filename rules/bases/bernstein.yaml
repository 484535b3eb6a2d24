title: Bernstein polynomials
degree: size - 1
coefficient: (-1)^(k-n)*binomial(size-1, k)*binomial(k, n)
function: binomial(size-1, n)*x^n*(1-x)^(size-1-n)
