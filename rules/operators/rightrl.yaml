title: Riemann-Liouville derivative from the right end
parameters: [a]
definition: rightrl(f(x), x, a)
