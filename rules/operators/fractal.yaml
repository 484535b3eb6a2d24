title: Fractal-fractional derivative of order a and dimension b, with a Mittag-Leffler kernel
parameters: [a, b, B = 1 - a + a/gamma(a)]
assume: b > 0
definition: fractal(f(x), x, a, b, B)
