title: Applications of two-dimensional triangular functions for solving nonlinear class of mixed Volterra-Fredholm integral equations
authors: K. Maleknejad, Z. JafariBehbahani
source: Mathematical and Computer Modelling 55 (2012) 1833-1844
doi: 10.1016/j.mcm.2011.11.041
