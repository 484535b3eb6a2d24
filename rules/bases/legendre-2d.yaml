title: Legendre polynomials in two variables, the coefficients of r^n s^m in (1 - 2(2x-1)r + r^2 - 2(2y-1)s + s^2)^(-1/2)
span: [legendre, legendre]
function: sum(sum((-1)^(r+j)*pochhammer(1/2, n+m-r-j)*(4*x-2)^(n-2*r)*(4*y-2)^(m-2*j)/(r!*j!*(n-2*r)!*(m-2*j)!), j, 0, floor(m/2)), r, 0, floor(n/2))
