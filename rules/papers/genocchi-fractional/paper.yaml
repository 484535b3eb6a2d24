title: New operational matrix of derivative for solving non-linear fractional differential equations via Genocchi polynomials
authors: Chang Phang (corresponding author)
source: Journal of King Saud University - Science 31(1), 1-7
doi: 10.1016/j.jksus.2017.02.001
