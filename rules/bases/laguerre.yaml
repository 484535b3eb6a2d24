title: Generalised Laguerre polynomials
parameters: [a = 0, b = 1]
assume: a > -1, b > 0
interval: [0, inf]
coefficient: (-b)^k*pochhammer(k+a+1, n-k)/((n-k)!*k!)
start: [1, a + 1 - b*x]
recurrence: ((2*n+a+1-b*x)*phi(n) - (n+a)*phi(n-1))/(n+1)
weight: x^a*exp(-b*x)
norm: gamma(n+a+1)/(b^(a+1)*n!)
