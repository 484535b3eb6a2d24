title: Solution of nonlinear Volterra-Hammerstein integral equations using alternative Legendre collocation method
authors: S. Bazm
source: scma.maragheh.ac.ir, accepted 20 August 2016
note: The paper's n is the degree, so the basis has n + 1 functions.
