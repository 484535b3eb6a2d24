title: Three-point stencil that annihilates exp(m*x) and exp(-m*x)
parameters: [m, h]
unknowns: [left, right]
identity: left*f(-h) + f(0) + right*f(h) = 0
exact: [exp(m*x), exp(-m*x)]
