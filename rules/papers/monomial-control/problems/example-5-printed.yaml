title: The optimality system of the nonlinear control problem, as printed
note: It has no solution. The last condition belongs to a free final state, and forces lambda = 0 and x = 0.
domain:
  t: [0, 1]
equations:
  - x'(t) = x(t)^2*sin(x(t))/2 - lambda(t)/2
  - lambda'(t) = -lambda(t)*x(t)*sin(x(t)) - lambda(t)*x(t)^2*cos(x(t))/2
conditions:
  - x(0) = 0
  - x(1) = 1/2
  - lambda(1) = 0
