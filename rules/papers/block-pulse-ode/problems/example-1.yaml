title: Bessel's equation, in the form (83)
note: For l = 0 the coefficients have a pole at the start. Use example-1-cleared.yaml.
domain:
  t: [l, l + 1]
parameters:
  l: 3
  m: 64
equations:
  - x''(t) + x'(t)/t + (1 - l^2/t^2)*x(t) = 0
conditions:
  - x(l) = besselj(l, l)
  - x'(l) = (besselj(l - 1, l) - besselj(l + 1, l))/2
exact: besselj(l, t)
method:
  basis: block-pulse
  size: m
  integration: repeated
  data: projection
