title: "[Operational matrix of fractional integration of linear B-spline scaling functions]"
doi: 10.1007/s40995-017-0298-6
note: The paper numbers its 2^J + 1 functions from -1; its function k is the hat function k + 1.
