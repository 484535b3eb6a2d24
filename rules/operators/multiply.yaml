title: Multiplication by a function of x
parameters: [g(x)]
definition: g(x)*f(x)
