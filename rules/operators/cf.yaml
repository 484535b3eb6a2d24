title: Caputo-Fabrizio derivative, with normalisation B
parameters: [a, B = 1]
definition: cf(f(x), x, a, B)
