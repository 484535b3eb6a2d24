title: Fredholm operator with kernel k(x, t)
parameters: ["k(x, t)"]
definition: integral(k(x, t)*f(t), t, left, right)
