title: L1 weights
note: caputo(u, t, a) at t_n is about the sum of w_k (u(t_n - k*tau) - u(t_n - (k+1)*tau)), over tau^a*gamma(2 - a).
parameters: [a]
assume: 0 < a < 1
# The kernel of the Caputo derivative over one step, on which u is taken as linear.
weight: (1 - a)*integral(s^(-a), s, k, k + 1)
