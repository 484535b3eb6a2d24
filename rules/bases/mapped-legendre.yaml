title: Mapped Legendre functions, in the variable y = tanh(x) of the real line
note: The derivative along the real line is apply((1-x^2)*diff(f(x), x)).
mapped: false
interval: [-1, 1]
function: sqrt(n+1/2)*sqrt(1-x)*sqrt(1+x)*sum(binomial(n, k)*binomial(n+k, k)*((x-1)/2)^k, k, 0, n)
weight: 1/(1-x^2)
norm: 1
