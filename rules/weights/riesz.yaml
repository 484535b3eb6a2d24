title: Weights of the shifted second-order stencil for one side of the Riesz derivative
note: rl(u, x, b) at x is about the sum of w_k u(x - (k-1)*h), over h^b.
parameters: [b]
assume: 1 < b <= 2
generating: (((3*b - 2) - 4*(b - 1)*z + (b - 2)*z^2)/(2*b))^b
