title: A compact finite difference method for solving a class of time fractional convection-subdiffusion equations
authors: Yuan-Ming Wang
source: BIT Numerical Mathematics
doi: 10.1007/s10543-014-0532-y
