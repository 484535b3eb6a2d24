title: Riesz derivative
parameters: [a]
definition: riesz(f(x), x, a)
