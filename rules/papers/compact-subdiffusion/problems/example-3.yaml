title: Example 6.3, subdiffusion with variable convection
domain:
  x: [0, 1]
  t: [0, 1]
parameters:
  alpha: 1/2
equations:
  - caputo(v(x,t), t, alpha) = diff(v(x,t), x, 2) - diff(v(x,t), x)/(1+x) + gamma(3+alpha)/2*(1+x)^2*t^2
conditions:
  - v(x,0) = (1+x)^2
  - v(0,t) = 1 + t^(2+alpha)
  - v(1,t) = 4*(1 + t^(2+alpha))
exact: (1 + t^(2+alpha))*(1+x)^2
method:
  time: l1
  space: compact
  steps: 40
  size: ceil(steps^((2-alpha)/4))
