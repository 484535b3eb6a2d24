title: Symmetric polynomials with four parameters, monic in 2x - 1
note: The weight is that of p = -1, q = 1, which alone makes the family orthogonal on its interval.
parameters: [r, s, p = -1, q = 1]
interval: [-1, 1]
define:
  h: floor(n/2)
  xi(mu): ((2*mu - (-1)^n + 2*h)*p + r)/((2*mu - (-1)^n + 2)*q + s)
  b: -(r+s+2)/2
function: sum(binomial(h, k)*x^(n-2*k)/product(xi(mu), mu, h-k, h-1), k, 0, h)
weight: abs(x)^s*(1-x^2)^b
integrable: s > -1, r + s < 0, -1 <= p <= -1, 1 <= q <= 1
moment: if(mod(k, 2) == 1, 0, beta((k+s+1)/2, b+1))
