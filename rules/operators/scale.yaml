title: The functions at q*x
parameters: [q]
assume: q > 0
definition: f(q*x)
