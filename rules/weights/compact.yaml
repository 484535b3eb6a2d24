title: Compact fourth-order stencil for the second derivative
unknowns: [left, centre, right]
identity: left*f''(-1) + centre*f''(0) + right*f''(1) = f(-1) - 2*f(0) + f(1)
exact: [x^2, x^3, x^4]
