title: Numerical method for solving arbitrary linear differential equations using a set of orthogonal basis functions and operational matrix
authors: S. Hatamzadeh-Varmazyar, Z. Masouri, E. Babolian
source: Applied Mathematical Modelling, 2015 (accepted manuscript)
doi: 10.1016/j.apm.2015.04.048
note: The paper prints initial values for its eighth problem only. The others are those of the stated solutions.
