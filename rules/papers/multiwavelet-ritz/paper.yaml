title: "[Ritz-Galerkin method with Legendre multiwavelets for multi-term time-space fractional convection-diffusion equations]"
doi: 10.1007/s00366-019-00896-w
