title: Quadratic Volterra equation with an exponential kernel, as printed
note: The x in the kernel of (41) is read as s. The solution of this equation blows up near t = -0.145.
domain:
  t: [-1, 1]
equations:
  - u(t) = 3*t - 1 - exp(t)*(13 - exp(1 + t) + 12*t + 9*t^2)/3 - integral(exp(2*t - s)*u(s)^2, s, -1, t)/3
exact: 3*t - 1
