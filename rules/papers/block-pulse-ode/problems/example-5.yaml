title: Equation of order 15 with complex coefficients
note: The right side is reconstructed. The text that we have lost its brackets, and has +i*t^2 for -i*t^2.
domain:
  t: [3, 4]
parameters:
  m: 64
define:
  H(t): besselj(0, t) - i*bessely(0, t)
  S(t): sin(t^2 + i*t)
  b(t): -exp(i*t)*(t^3 - i*t^2 - i*(H(t) + S(t))*t + H(t) + i + 1)
equations:
  - diff(x(t), t, 15) + (t^3 - i*t^2 + 1)*diff(x(t), t, 10) + (t + i)*H(t)*diff(x(t), t, 5) + i*t*S(t)*x(t) = b(t)
conditions:
  - x(3) = exp(3*i)
  - x'(3) = i*exp(3*i)
  - x''(3) = -exp(3*i)
  - diff(x(3), t, 3) = -i*exp(3*i)
  - diff(x(3), t, 4) = exp(3*i)
  - diff(x(3), t, 5) = i*exp(3*i)
  - diff(x(3), t, 6) = -exp(3*i)
  - diff(x(3), t, 7) = -i*exp(3*i)
  - diff(x(3), t, 8) = exp(3*i)
  - diff(x(3), t, 9) = i*exp(3*i)
  - diff(x(3), t, 10) = -exp(3*i)
  - diff(x(3), t, 11) = -i*exp(3*i)
  - diff(x(3), t, 12) = exp(3*i)
  - diff(x(3), t, 13) = i*exp(3*i)
  - diff(x(3), t, 14) = -exp(3*i)
exact: exp(i*t)
method:
  basis: block-pulse
  size: m
  integration: repeated
  data: projection
