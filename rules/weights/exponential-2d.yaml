title: Five-point stencil that annihilates exp(m*x), exp(-m*x), exp(m*y) and exp(-m*y)
parameters: [m, h]
unknowns: [west, east, south, north]
identity: f(0, 0) + west*f(-h, 0) + east*f(h, 0) + south*f(0, -h) + north*f(0, h) = 0
exact: [exp(m*x), exp(-m*x), exp(m*y), exp(-m*y)]
