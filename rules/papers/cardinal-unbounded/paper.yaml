title: A hybrid method for solving time fractional advection-diffusion equation on unbounded space domain
source: Advances in Difference Equations (2020)
doi: 10.1186/s13662-020-03053-6
note: The paper prints no source terms; those of the examples follow from their solutions.
