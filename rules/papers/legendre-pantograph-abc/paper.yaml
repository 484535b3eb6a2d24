title: A new numerical scheme for solving pantograph type nonlinear fractional integro-differential equations
authors: N. A. Tuan (corresponding author)
source: Journal of King Saud University - Science 33, article 101185
doi: 10.1016/j.jksus.2020.08.029
note: The paper's unknown z is written u.
