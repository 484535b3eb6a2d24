title: Riemann-Liouville integral from the right end
parameters: [a]
definition: rightrlint(f(x), x, a)
