title: Grunwald-Letnikov weights
note: rl(u, t, a) at t_n is about the sum of w_k u(t_n - k*tau), over tau^a.
parameters: [a]
generating: (1 - z)^a
