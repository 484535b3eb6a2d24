title: Numerical solution of stochastic integral equations by using Bernoulli operational matrix
authors: R. Zeghdane
source: Mathematics and Computers in Simulation 165 (2019) 238-254
doi: 10.1016/j.matcom.2019.03.005
note: The stochastic matrix replaces W(x) by W(0.5) and W(x/2) by W(0.25). Its algebra is right, but it does not converge.
