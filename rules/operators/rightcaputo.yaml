title: Caputo derivative from the right end
parameters: [a]
definition: rightcaputo(f(x), x, a)
