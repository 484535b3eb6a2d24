title: The functions at x + c
parameters: [c]
definition: f(x + c)
