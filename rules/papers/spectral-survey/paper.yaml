title: "[A survey of operational matrices and spectral methods for fractional differential equations]"
doi: 10.1007/s11071-015-2087-0
note: The Jacobi and Laguerre parameters alpha and beta are written a and b.
