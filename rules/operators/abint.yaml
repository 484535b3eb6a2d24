title: Atangana-Baleanu integral, with normalisation B
parameters: [a, B = 1]
assume: 0 <= a <= 1
valid: p > -1
power: ((1-a)*x^p + a*gamma(p+1)/gamma(p+1+a)*x^(p+a))/B
definition: abint(f(x), x, a, B)
