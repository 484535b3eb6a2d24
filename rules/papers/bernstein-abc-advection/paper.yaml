title: A numerical approach of fractional advection-diffusion equation with Atangana-Baleanu derivative
authors: H. Tajadodi
source: Chaos, Solitons and Fractals 130 (2020) 109527
doi: 10.1016/j.chaos.2019.109527
note: The order, gamma in the paper, is g here. The tables give the distance from the solution for g = 1.
