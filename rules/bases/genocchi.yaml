title: Genocchi polynomials
first: 1
coefficient: binomial(n, k)*genocchi(n-k)
generating: 2*z*exp(x*z)/(exp(z) + 1)
scale: n!
series: (at(diff(f(x), x, n-1), x, 0) + at(diff(f(x), x, n-1), x, 1))/(2*n!)
