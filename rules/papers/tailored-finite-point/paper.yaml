title: Novel finite point approach for solving time-fractional convection-dominated diffusion equations
authors: X. Liu, M. Abbas, H. Yang et al.
source: Advances in Difference Equations 2021, article 4
doi: 10.1186/s13662-020-03178-8
note: The order, gamma in the paper, is g here. The paper prints no source terms; those of the examples follow from their solutions.
