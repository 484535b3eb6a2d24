title: Riemann-Liouville derivative
parameters: [a]
assume: a >= 0
valid: p > -1
power: gamma(p+1)/gamma(p+1-a)*x^(p-a)
definition: rl(f(x), x, a)
