title: Caputo derivative
parameters: [a]
assume: a >= 0
order: a
annihilates: ceil(a)
valid: p > ceil(a) - 1
power: gamma(p+1)/gamma(p+1-a)*x^(p-a)
definition: caputo(f(x), x, a)
