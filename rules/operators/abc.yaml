title: Atangana-Baleanu derivative in the Caputo sense, with normalisation B
parameters: [a, B = 1]
definition: abc(f(x), x, a, B)
