title: Atangana-Baleanu derivative in the Riemann-Liouville sense, with normalisation B
parameters: [a, B = 1]
definition: abr(f(x), x, a, B)
