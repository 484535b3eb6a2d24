title: Shifted Jacobi polynomials
parameters: [a, b]
assume: a > -1, b > -1
# Rising factorials keep a + b = -1 free of poles.
coefficient: (-1)^(n+k)*pochhammer(k+b+1, n-k)*pochhammer(n+a+b+1, k)/((n-k)!*k!)
weight: L^(a+b)*(1-x)^a*x^b
norm: L^(a+b+1)*gamma(n+a+1)*gamma(n+b+1)/(n!*if(n == 0, gamma(a+b+2), (2*n+a+b+1)*gamma(n+a+b+1)))
