title: A Note on Numerical Algorithm for the Time-Caputo and Space-Riesz Fractional Diffusion Equation
authors: Junhong Tian, Hengfei Ding
source: Commun. Appl. Math. Comput. 3(4) (2021) 571-584
doi: 10.1007/s42967-021-00139-0
