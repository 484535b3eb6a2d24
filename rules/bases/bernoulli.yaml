title: Bernoulli polynomials
coefficient: binomial(n, k)*bernoulli(n-k)
generating: z*exp(x*z)/(exp(z) - 1)
scale: n!
series: integral(diff(f(x), x, n), x, 0, 1)/n!
