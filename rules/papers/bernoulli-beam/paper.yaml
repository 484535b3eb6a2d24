title: Numerical solution of the static beam problem by Bernoulli collocation method
authors: Q. Ren, H. Tian
source: Applied Mathematical Modelling, 2016 (accepted manuscript)
doi: 10.1016/j.apm.2016.05.018
