title: Adaptive numerical approach based upon Chebyshev operational vector for nonlinear Volterra integral equations and its convergence analysis
authors: K. Maleknejad, R. Dehbozorgi
source: Journal of Computational and Applied Mathematics 344 (2018) 356-366
doi: 10.1016/j.cam.2018.05.040
note: N is the number of functions in the formulas, and the degree in the tables.
