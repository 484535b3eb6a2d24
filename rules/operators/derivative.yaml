title: Derivative of whole order k
parameters: [k = 1]
annihilates: k
power: pochhammer(p-k+1, k)*x^(p-k)
# At a whole order this is the ordinary derivative, which refuses a function that jumps.
definition: caputo(f(x), x, k)
