title: Exponentially fitted stencil for convection and diffusion
parameters: [p, eps, h]
unknowns: [left, centre, right]
identity: left*f(-h) + centre*f(0) + right*f(h) = p*f'(0) - eps*f''(0)
exact: [1, x, exp(p*x/eps)]
