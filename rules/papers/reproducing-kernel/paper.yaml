title: "[A fractional reproducing kernel collocation method for time-space fractional diffusion equations]"
doi: 10.1007/s10092-023-00525-5
note: The paper prints the source term of Example 4.1 only; the others follow from their solutions.
