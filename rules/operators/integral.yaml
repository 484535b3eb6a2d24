title: Integral from the left end, up to x or to q*x
parameters: [q = 1]
definition: integral(f(s), s, left, q*x)
