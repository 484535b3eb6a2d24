define:
  s: a + b
  m: ceil(nu)
  # b_j of (3.7), which (4.12) calls c_j and Corollary 5 epsilon_j.
  eps(j): if(j == 0, 2, 1)
  # The squared norm (3.11).
  h(j): L^(s+1)*gamma(j+a+1)*gamma(j+b+1)/((2*j+s+1)*j!*gamma(j+s+1))
  # The entry of (4.12).
  S(i, j): sum((-1)^(i-k)*2*i*(i+k-1)!*gamma(k-nu+1/2)/(eps(j)*L^nu*gamma(k+1/2)*(i-k)!*gamma(k-nu-j+1)*gamma(k+j-nu+1)), k, m, i)
  # The dual coefficients (4.52), and the entry (4.55).
  lambda(j, k, n): (-1)^(j+k)/(binomial(n, j)*binomial(n, k))*sum((2*r+1)*binomial(n+r+1, n-j)*binomial(n-r, n-j)*binomial(n+r+1, n-k)*binomial(n-r, n-k), r, 0, min(j, k))
  mu(k, j, n): sum((-1)^(r-k)*binomial(n, k)*binomial(n-k, r-k)/(j-nu+r+1), r, k, n)
  omega(i, l, j, n): (-1)^(j-i)*binomial(n, i)*binomial(n-i, j-i)*gamma(j+1)/gamma(j+1-nu)*sum(lambda(l, k, n)*mu(k, j, n), k, 0, n)

claims:
  - id: C1
    place: (3.1)
    title: Legendre recurrence
    basis: legendre
    for: { i: 1..6 }
    identity: (i+1)*phi(i+1, x) = (2*i+1)*(2*x-1)*phi(i, x) - i*phi(i-1, x)

  - id: C2
    place: (3.2)
    title: Legendre power form and end values
    basis: legendre
    for: { i: 0..6 }
    identity:
      - phi(i, x) = sum((-1)^(i+k)*(i+k)!/((i-k)!*k!^2)*x^k, k, 0, i)
      - phi(i, 0) = (-1)^i
      - phi(i, 1) = 1

  - id: C3
    place: (3.3)
    title: Legendre orthogonality
    basis: legendre
    for: { j: 0..5, k: 0..j }
    identity: integral(phi(j, x)*phi(k, x), x, 0, 1) = if(j == k, 1/(2*k+1), 0)

  - id: C4
    place: (3.4)
    title: Legendre derivatives at 0
    basis: legendre
    for: { i: 0..6, q: 0..i }
    identity: at(diff(phi(i, x), x, q), x, 0) = (-1)^(i-q)*(i+q)!/((i-q)!*q!)

  - id: C5
    place: (3.5), (3.6)
    title: Chebyshev recurrence, power form and end values
    basis: chebyshev
    interval: [0, L]
    for: { i: 1..6 }
    identity:
      - phi(i+1, x) = 2*(2*x/L - 1)*phi(i, x) - phi(i-1, x)
      - phi(i, x) = i*sum((-1)^(i-k)*(i+k-1)!*2^(2*k)/((i-k)!*(2*k)!*L^k)*x^k, k, 0, i)
      - phi(i, 0) = (-1)^i
      - phi(i, L) = 1

  - id: C6
    place: (3.7)
    title: Chebyshev orthogonality
    basis: chebyshev
    interval: [0, L]
    assume: L > 0
    for: { j: 0..4, k: 0..j }
    identity: integral(phi(j, x)*phi(k, x)/sqrt(L*x - x^2), x, 0, L) = if(j == k, eps(j)*pi/2, 0)

  - id: C7
    place: (3.8)
    title: Chebyshev derivatives at 0
    basis: chebyshev
    interval: [0, L]
    for: { i: 1..6, q: 0..i }
    identity: at(diff(phi(i, x), x, q), x, 0) = (-1)^(i-q)*i*(i+q-1)!*sqrt(pi)/(gamma(q+1/2)*(i-q)!*L^q)

  - id: C8
    place: (3.9)
    title: Jacobi recurrence
    basis: jacobi(a, b)
    interval: [0, L]
    for: { i: 2..5 }
    identity:
      - phi(1, x) = (s+2)/2*(2*x/L - 1) + (a-b)/2
      - phi(i, x) = (s+2*i-1)*(a^2 - b^2 + (2*x/L - 1)*(s+2*i)*(s+2*i-2))/(2*i*(s+i)*(s+2*i-2))*phi(i-1, x) - (a+i-1)*(b+i-1)*(s+2*i)/(i*(s+i)*(s+2*i-2))*phi(i-2, x)

  - id: C9
    place: (3.10)
    title: Jacobi power form
    basis: jacobi(a, b)
    interval: [0, L]
    for: { i: 0..5 }
    identity: phi(i, x) = sum((-1)^(i-k)*gamma(i+b+1)*gamma(i+k+s+1)/(gamma(k+b+1)*gamma(i+s+1)*(i-k)!*k!*L^k)*x^k, k, 0, i)

  - id: C10
    place: (3.11)
    title: Jacobi orthogonality
    basis: jacobi(a, b)
    interval: [0, L]
    assume: [a > -1, b > -1, L > 0]
    for: { j: 0..3, k: 0..j }
    identity: integral(phi(j, x)*phi(k, x)*x^b*(L-x)^a, x, 0, L) = if(j == k, h(k), 0)

  - id: C11
    place: under (3.10)
    title: Jacobi end values
    basis: jacobi(a, b)
    interval: [0, L]
    for: { i: 0..5 }
    identity:
      - phi(i, 0) = (-1)^i*gamma(i+b+1)/(gamma(b+1)*i!)
      - phi(i, L) = gamma(i+a+1)/(gamma(a+1)*i!)

  - id: C12
    place: (3.12)
    title: Laguerre Rodrigues form
    basis: laguerre
    for: { l: 0..6 }
    identity: phi(l, x) = exp(x)*diff(x^l*exp(-x), x, l)/l!

  - id: C13
    place: under (3.12)
    title: Laguerre differential equation and derivative relation
    basis: laguerre
    for: { l: 0..6 }
    identity:
      - diff(x*exp(-x)*diff(phi(l, x), x), x) + l*exp(-x)*phi(l, x) = 0
      - phi(l, x) = diff(phi(l, x), x) - diff(phi(l+1, x), x)

  - id: C14
    place: (3.13)
    title: Laguerre orthonormality
    basis: laguerre
    for: { j: 0..5, k: 0..j }
    identity: integral(phi(j, x)*phi(k, x)*exp(-x), x, 0, inf) = if(j == k, 1, 0)

  - id: C15
    place: (3.14)
    title: Laguerre derivatives at 0
    basis: laguerre
    for: { i: 1..6, q: 1..i }
    identity: at(diff(phi(i, x), x, q), x, 0) = (-1)^q*sum((i-j-1)!/((q-1)!*(i-j-q)!), j, 0, i-q)

  - id: M1
    place: before (3.15)
    title: Generalised Laguerre Rodrigues form
    basis: laguerre(a, b)
    assume: [x > 0, a > -1, b > 0]
    for: { i: 1..4 }
    identity: phi(i, x) = 1/i*x^(-a)*exp(b*x)*diff(x^(i+a)*exp(-b*x), x, i)
    misprint: { printed: "the factor 1/i", correct: "1/i!" }
    corrected:
      identity: phi(i, x) = 1/i!*x^(-a)*exp(b*x)*diff(x^(i+a)*exp(-b*x), x, i)

  - id: U1
    place: before (3.15)
    title: Generalised Laguerre recurrence
    reconstructed: true
    basis: laguerre(a, b)
    for: { i: 1..5 }
    identity:
      - phi(1, x) = -b*x + gamma(a+2)/gamma(a+1)
      - (i+1)*phi(i+1, x) = (2*i+a+1-b*x)*phi(i, x) - (i+a)*phi(i-1, x)

  - id: C16
    place: (3.15)
    title: Generalised Laguerre orthogonality
    basis: laguerre(a, b)
    assume: [a > -1, b > 0]
    for: { j: 0..4, k: 0..j }
    identity: integral(phi(j, x)*phi(k, x)*x^a*exp(-b*x), x, 0, inf) = if(j == k, gamma(k+a+1)/(b^(a+1)*k!), 0)

  - id: C17
    place: (3.16)
    title: Generalised Laguerre power form and value at 0
    basis: laguerre(a, b)
    for: { i: 0..6 }
    identity:
      - phi(i, x) = sum((-1)^k*gamma(i+a+1)*b^k/(gamma(k+a+1)*(i-k)!*k!)*x^k, k, 0, i)
      - phi(i, 0) = gamma(i+a+1)/(gamma(a+1)*gamma(i+1))

  - id: C18
    place: (3.17)
    title: Generalised Laguerre derivatives at 0
    basis: laguerre(a, b)
    for: { i: 0..5, q: 0..i }
    identity: at(diff(phi(i, x), x, q), x, 0) = (-1)^q*b^q*gamma(i+a+1)/((i-q)!*gamma(q+a+1))

  - id: C19
    place: (3.19)
    title: Bernstein recurrence
    for: { n: 1..5, i: 0..n }
    define:
      B: { basis: bernstein, size: n + 1 }
      lower: { basis: bernstein, size: n }
    identity: B(i, x) = if(i < n, (1-x)*lower(i, x), 0) + if(i > 0, x*lower(i-1, x), 0)

  - id: C20
    place: (3.18), (3.20)
    title: Bernstein product and power forms
    basis: bernstein
    size: n + 1
    for: { n: 1..5, i: 0..n }
    identity:
      - phi(i, x) = binomial(n, i)*x^i*(1-x)^(n-i)
      - phi(i, x) = sum((-1)^(j-i)*binomial(n, i)*binomial(n-i, j-i)*x^j, j, i, n)

  - id: C21
    place: (3.22)
    title: Bernstein derivatives
    for: { n: 1..5, q: 1..n, i: 0..n }
    define:
      B: { basis: bernstein, size: n + 1 }
      lower: { basis: bernstein, size: n - q + 1 }
    identity: diff(B(i, x), x, q) = n!/(n-q)!*sum((-1)^(k+q)*binomial(q, k)*lower(i-k, x), k, max(0, i+q-n), min(i, q))

  - id: C22
    place: (4.52)
    title: Dual Bernstein basis
    basis: bernstein
    operator: dual
    size: 2..6
    entry: lambda(i, j, size - 1)

  - id: M2
    place: (4.6)
    title: Legendre Caputo matrix
    basis: legendre
    operator: caputo(nu)
    assume: 0 < nu < 1
    size: 4
    define:
      theta: sum(sum((-1)^(i+j+k+l)*(2*j+1)*(i+k)!*(l+j)!/((i-k)!*k!*gamma(k-nu+1)*(j-l)!*l!^2*(k+l-nu+1)), l, 0, j), k, m, i)
    entry: sum(theta, k, m, i)
    misprint: { printed: "the sum over k both in the matrix and in theta", correct: "one sum over k" }
    corrected:
      assume: 0 < nu < 3
      size: 5
      entry: theta

  - id: C23
    place: (4.12)
    title: Chebyshev Caputo matrix
    basis: chebyshev
    operator: caputo(nu)
    interval: [0, L]
    assume: 0 < nu < 3
    size: 5
    entry: S(i, j)

  - id: M3
    place: under (4.16)
    title: Jacobi matrix of the first derivative
    basis: jacobi(a, b)
    operator: derivative
    interval: [0, L]
    size: 3
    factor: L^(a+b)
    entry: if(i > j, (i+s+1)*pochhammer(i+s+2, j)*pochhammer(j+a+2, i-j-1)*gamma(j+s+1)/((i-j-1)!*gamma(2*j+s+1))*hyper([-i+1+j, i+j+s+2, j+a+1], [j+a+2, 2*j+s+2], 1), 0)
    misprint: { printed: "the factor L^(a+b)", correct: "1/L" }
    corrected: { factor: 1/L, size: 5 }

  - id: C24
    place: (4.18)
    title: A Jacobi matrix of whole order is a power of the first
    basis: jacobi(a, b)
    operator: derivative(n)
    interval: [0, L]
    size: 5
    for: { n: 2..3 }
    define:
      D: { basis: "jacobi(a, b)", operator: derivative, interval: [0, L], size: 5 }
    identity: derived = D^n

  - id: C25
    place: (4.22)
    title: Jacobi Caputo matrix
    basis: jacobi(a, b)
    operator: caputo(nu)
    interval: [0, L]
    assume: 0 < nu < 3
    size: 4
    entry: sum((-1)^(i-k)*L^(s-nu+1)*gamma(j+b+1)*gamma(i+b+1)*gamma(i+k+s+1)/(h(j)*gamma(j+s+1)*gamma(k+b+1)*gamma(i+s+1)*gamma(k-nu+1)*(i-k)!)*sum((-1)^(j-l)*gamma(j+l+s+1)*gamma(a+1)*gamma(l+k+b-nu+1)/(gamma(l+b+1)*gamma(l+k+s-nu+2)*(j-l)!*l!), l, 0, j), k, m, i)

  - id: C25-power
    place: (4.25)
    title: Jacobi coefficients of x^p, for p = k - nu
    basis: jacobi(a, b)
    interval: [0, L]
    assume: [p > 0, a > -1, b > -1, L > 0]
    for: { j: 0..3 }
    identity: integral(x^p*phi(j, x)*weight(x), x, 0, L)/integral(phi(j, x)^2*weight(x), x, 0, L) = L^(s+p+1)*gamma(j+b+1)/(h(j)*gamma(j+s+1))*sum((-1)^(j-l)*gamma(j+l+s+1)*gamma(a+1)*gamma(l+p+b+1)/(gamma(l+b+1)*(j-l)!*l!*gamma(l+p+s+2)), l, 0, j)

  - id: M4
    place: Corollary 4, first form
    title: Jacobi Caputo matrix for a = b = 0
    basis: jacobi(0, 0)
    operator: caputo(nu)
    parameters: { a: 0, b: 0, L: 1 }
    assume: 0 < nu < 1
    size: 4
    define:
      divisor(l): l!
    entry: sum((-1)^(i-k)*gamma(j+1)*gamma(i+1)*gamma(i+k+1)/(h(j)*gamma(j+1)*gamma(k+1)*gamma(i+1)*gamma(k-nu+1)*(i-k)!)*sum((-1)^(j-l)*gamma(j+l+1)*gamma(l+k-nu+1)/(gamma(l+k-nu+2)*(j-l)!*divisor(l)), l, 0, j), k, m, i)
    misprint: { printed: "l! in the inner denominator", correct: "l!^2" }
    corrected:
      assume: 0 < nu < 3
      size: 5
      define:
        divisor(l): l!^2

  - id: M5
    place: Corollary 4, second form
    title: Jacobi Caputo matrix for a = b = 0, simplified
    basis: jacobi(0, 0)
    operator: caputo(nu)
    assume: 0 < nu < 1
    size: 4
    define:
      divisor(i, k): gamma(i-nu+1)
    entry: sum((2*j+1)*sum((-1)^(i+j+k+l)*(i+k)!*(j+l)!/((i-k)!*k!*divisor(i, k)*(j-l)!*l!^2*(k+l-nu+1)), l, 0, j), k, m, i)
    misprint: { printed: "gamma(i-nu+1)", correct: "gamma(k-nu+1)" }
    corrected:
      assume: 0 < nu < 3
      size: 5
      define:
        divisor(i, k): gamma(k-nu+1)

  - id: C26
    place: Corollary 5, first form
    title: Jacobi Caputo matrix for a = b = -1/2
    note: Column 0 is indeterminate as printed.
    basis: jacobi(-1/2, -1/2)
    operator: caputo(nu)
    interval: [0, L]
    parameters: { a: -1/2, b: -1/2 }
    assume: 0 < nu < 3
    size: 5
    where: j >= 1
    entry: sum((-1)^(i-k)*L^(-nu)*gamma(j+1/2)*gamma(i+1/2)*gamma(i+k)/(h(j)*gamma(j)*gamma(k+1/2)*gamma(i)*gamma(k-nu+1)*(i-k)!)*sum((-1)^(j-l)*gamma(j+l)*gamma(1/2)*gamma(l+k-nu+1/2)/(gamma(l+1/2)*gamma(l+k-nu+1)*(j-l)!*l!), l, 0, j), k, m, i)

  - id: M6
    place: Corollary 5, second form; Corollary 3
    title: Jacobi Caputo matrix for a = b = -1/2, as the Chebyshev matrix
    basis: jacobi(-1/2, -1/2)
    operator: caputo(nu)
    interval: [0, L]
    assume: 0 < nu < 1
    size: 4
    define:
      r(i): pochhammer(1/2, i)/i!
    entry: S(i, j)
    misprint: { printed: "equal to the entry of (4.12)", correct: "r_i/r_j times it, with r_i = pochhammer(1/2, i)/i!" }
    corrected:
      assume: 0 < nu < 3
      size: 5
      entry: r(i)/r(j)*S(i, j)

  - id: C27
    place: (4.34)
    title: Laguerre Caputo matrix
    note: At a whole order the printed quotient of Gamma functions is indeterminate; C27-whole has its limit.
    basis: laguerre
    operator: caputo(nu)
    assume: [0 < nu < 3, nu != 1, nu != 2]
    size: 6
    entry: sum((-1)^k*i!*gamma(j-k+nu)/(j!*(i-k)!*k!*gamma(-k+nu)), k, m, i)

  - id: C27-whole
    place: (4.34)
    title: Laguerre Caputo matrix at whole orders
    reconstructed: true
    basis: laguerre
    operator: caputo(nu)
    for: { nu: 1..3 }
    size: 6
    entry: sum((-1)^k*i!*pochhammer(nu-k, j)/(j!*(i-k)!*k!), k, m, i)

  - id: U2
    place: under (4.40)
    title: Generalised Laguerre Caputo matrix, from (4.41) and (4.43)
    reconstructed: true
    basis: laguerre(a, b)
    operator: caputo(nu)
    assume: 0 < nu < 3
    size: 4
    define:
      projected(p, j): sum((-1)^l*b^(-p)*j!*gamma(p+a+l+1)/((j-l)!*l!*gamma(l+a+1)), l, 0, j)
    entry: sum((-1)^k*b^k*gamma(i+a+1)/((i-k)!*gamma(k-nu+1)*gamma(k+a+1))*projected(k-nu, j), k, m, i)

  - id: C28
    place: (4.45)
    title: Generalised Laguerre Caputo matrix
    basis: laguerre(a, b)
    operator: caputo(nu)
    assume: 0 < nu < 3
    size: 5
    entry: sum(sum((-1)^(k+l)*b^nu*j!*gamma(i+a+1)*gamma(k-nu+a+l+1)/((i-k)!*(j-l)!*l!*gamma(k-nu+1)*gamma(k+a+1)*gamma(a+l+1)), l, 0, j), k, m, i)

  - id: C28-power
    place: (4.43)
    title: Generalised Laguerre coefficients of x^p, for p = k - nu
    basis: laguerre(a, b)
    assume: [p > 0, a > -1, b > 0]
    for: { j: 0..4 }
    identity: integral(x^p*phi(j, x)*weight(x), x, 0, inf)/integral(phi(j, x)^2*weight(x), x, 0, inf) = sum((-1)^l*b^(-p)*j!*gamma(p+a+l+1)/((j-l)!*l!*gamma(l+a+1)), l, 0, j)

  - id: C29
    place: (4.55)
    title: Bernstein Caputo matrix
    basis: bernstein
    operator: caputo(nu)
    assume: 0 < nu < 3
    size: 3..4
    entry: sum(omega(i, j, p, size - 1), p, m, size - 1)

  - id: M7
    place: (4.54), (4.59)
    title: Rows of the Bernstein Caputo matrix
    note: (4.54) shows a row of zeros without its index; it is read as the rows that (4.59) leaves out.
    basis: bernstein
    operator: caputo(nu)
    assume: 0 < nu < 2
    size: 3
    entry: if(i < m, 0, sum(omega(i, j, p, size - 1), p, m, size - 1))
    misprint:
      printed: a zero row, and the formula for i >= ceil(nu) only
      correct: the formula for every i = 0..n
    corrected:
      entry: sum(omega(i, j, p, size - 1), p, m, size - 1)

  - id: M7-expansion
    place: (4.58)
    title: Expansion of the projected Caputo derivative of a Bernstein polynomial
    basis: bernstein
    operator: caputo(nu)
    assume: 0 < nu < 1
    size: 3
    for: { i: 0..2 }
    identity: sum(derived(i, l)*phi(l, x), l, 0, 2) = sum(sum(omega(i, l, j, 2), j, m, 2)*phi(i, x), l, 0, 2)
    misprint: { printed: "the last factor B_i", correct: "B_l" }
    corrected:
      identity: sum(derived(i, l)*phi(l, x), l, 0, 2) = sum(sum(omega(i, l, j, 2), j, m, 2)*phi(l, x), l, 0, 2)

  - id: C30
    place: (5.2)
    title: Chebyshev integration matrix
    note: Row 0 reads 0*(-1)! as printed; C30-row-0 has its limit.
    basis: chebyshev
    operator: rlint(nu)
    interval: [0, L]
    assume: nu > 0
    size: 6
    where: i >= 1
    entry: sum((-1)^(i-k)*2*i*L^nu*(i+k-1)!*gamma(k+nu+1/2)/(eps(j)*gamma(k+1/2)*(i-k)!*gamma(k+nu-j+1)*gamma(k+j+nu+1)), k, 0, i)

  - id: C30-row-0
    place: (5.2)
    title: Row 0 of the Chebyshev integration matrix
    reconstructed: true
    basis: chebyshev
    operator: rlint(nu)
    interval: [0, L]
    assume: nu > 0
    size: 6
    where: i == 0
    entry: 2*L^nu*gamma(nu+1/2)/(eps(j)*sqrt(pi)*gamma(nu-j+1)*gamma(nu+j+1))

  - id: M8
    place: (5.4)
    title: Laguerre integration matrix
    basis: laguerre
    operator: rlint(nu)
    assume: nu > 0
    size: 4
    entry: sum(sum((-1)^(k+r)*i!*r!*gamma(k+nu+r+1)/((i-k)!*k!*(j-r)!*r!^2*gamma(k+nu+1)), r, 0, j), k, 0, i)
    misprint: { printed: "i!*r! in the numerator", correct: "i!*j!" }
    corrected:
      size: 6
      entry: sum(sum((-1)^(k+r)*i!*j!*gamma(k+nu+r+1)/((i-k)!*k!*(j-r)!*r!^2*gamma(k+nu+1)), r, 0, j), k, 0, i)

  - id: C31
    place: (5.7)
    title: Jacobi integration matrix
    basis: jacobi(a, b)
    operator: rlint(nu)
    interval: [0, L]
    assume: nu > 0
    size: 4
    entry: sum((-1)^(i-k)*gamma(i+b+1)*gamma(i+k+s+1)/(gamma(k+b+1)*gamma(i+s+1)*(i-k)!*gamma(k+nu+1))*sum((-1)^(j-f)*gamma(j+f+s+1)*gamma(a+1)*gamma(f+k+nu+b+1)*(2*j+s+1)*j!*L^nu/(gamma(j+a+1)*gamma(f+b+1)*(j-f)!*f!*gamma(f+k+s+nu+2)), f, 0, j), k, 0, i)

  - id: M9
    place: (5.9), (5.14)
    title: Generalised Laguerre integration matrix
    basis: laguerre(a, b)
    operator: rlint(nu)
    assume: nu > 0
    size: 3
    define:
      scale(j): b^(j-nu-1)
    entry: sum(sum((-1)^(k+r)*scale(j)*j!*gamma(i+a+1)*gamma(k+nu+a+r+1)/((i-k)!*(j-r)!*r!*gamma(k+nu+1)*gamma(k+a+1)*gamma(a+r+1)), r, 0, j), k, 0, i)
    misprint: { printed: "b^(j-nu-1)", correct: "b^(-nu)" }
    corrected:
      size: 5
      define:
        scale(j): b^(-nu)

  - id: M9-power
    place: (5.12)
    title: Generalised Laguerre coefficients of x^p, for p = k + nu
    basis: laguerre(a, b)
    assume: [p > 0, a > -1, b > 0]
    for: { j: 1..3 }
    define:
      scale(j): b^(j-p-1)
    identity: integral(x^p*phi(j, x)*weight(x), x, 0, inf)/integral(phi(j, x)^2*weight(x), x, 0, inf) = sum((-1)^r*scale(j)*j!*gamma(p+a+r+1)/((j-r)!*r!*gamma(r+a+1)), r, 0, j)
    misprint: { printed: "b^(j-k-nu-1)", correct: "b^(-k-nu)" }
    corrected:
      define:
        scale(j): b^(-p)

  - id: M10
    place: under (6.24) and (6.35)
    title: Source of the integrated equation, for a cubic u and one lower order
    assume: [x > 0, 1 < nu < 2, 0 < beta < nu]
    define:
      u(x): d0 + d1*x + d2*x^2/2 + d3*x^3/6
      f(x): caputo(u(x), x, nu) - g1*caputo(u(x), x, beta) - g2*u(x)
      taylor(n, x): sum(at(diff(u(y), y, j), y, 0)*x^j/j!, j, 0, n-1)
      g(x): rlint(f(x), x, nu) + taylor(m, x) + g1*rlint(taylor(ceil(beta), x), x, nu-beta)
    identity: u(x) = g1*rlint(u(x), x, nu-beta) + g2*rlint(u(x), x, nu) + g(x)
    misprint: { printed: "+ before the last sum of g", correct: "-" }
    corrected:
      define:
        g(x): rlint(f(x), x, nu) + taylor(m, x) - g1*rlint(taylor(ceil(beta), x), x, nu-beta)

  - id: C32
    place: Example 3
    title: Generalised Laguerre matrix of the second derivative
    basis: laguerre(a, b)
    operator: derivative(2)
    factor: b^2
    matrix: "[0 0 0 0; 0 0 0 0; 1 0 0 0; 2 1 0 0]"

  - id: C32-jacobi-conditions
    place: (8.3), (8.4), (8.16)
    title: Value and slope at 0 of a Jacobi sum
    basis: jacobi(a, b)
    interval: [0, L]
    define:
      u(x): c0*phi(0, x) + c1*phi(1, x) + c2*phi(2, x) + c3*phi(3, x)
    identity:
      - u(0) = c0 - (b+1)*c1 + (b+1)*(b+2)/2*c2 - (b+1)*(b+2)*(b+3)/6*c3
      - u'(0) = (s+2)/L*c1 - (b+2)*(s+3)/L*c2 + (b+2)*(b+3)*(s+4)/(2*L)*c3

  - id: C32-laguerre-conditions
    place: (8.11)
    title: Value and slope at 0 of a generalised Laguerre sum
    basis: laguerre(a, b)
    define:
      u(x): c0*phi(0, x) + c1*phi(1, x) + c2*phi(2, x) + c3*phi(3, x)
    identity:
      - u(0) = c0 + (a+1)*c1 + (a+1)*(a+2)/2*c2 + (a+1)*(a+2)*(a+3)/6*c3
      - u'(0) = -b*c1 - b*(a+2)*c2 - b*(a+3)*(a+2)/2*c3

  - id: C32-source
    place: Example 5
    title: Jacobi coefficients g_j of the integrated source
    basis: jacobi(a, b)
    interval: [0, L]
    assume: [a > -1, b > -1, L > 0]
    for: { j: 0..3 }
    define:
      g(x): rlint(3*x^3 + 8*x^1.5/gamma(0.5), x, 3/2)
    identity: integral(g(x)*phi(j, x)*weight(x), x, 0, L)/h(j) = (2*j+s+1)*j!/(L^(s+1)*gamma(j+a+1))*sum((-1)^(j-f)*gamma(f+j+s+1)/(L^f*f!*(j-f)!*gamma(f+b+1))*integral((64*x^(9/2)/(105*sqrt(pi)) + x^3)*x^(b+f)*(L-x)^a, x, 0, L), f, 0, j)

  - id: C32-laguerre-cube
    place: Example 3
    title: Generalised Laguerre coefficients of x^3
    basis: laguerre(a, b)
    identity: x^3 = ((a^3 + 6*a^2 + 11*a + 6)*phi(0, x) + (-3*a^2 - 15*a - 18)*phi(1, x) + (6*a + 18)*phi(2, x) - 6*phi(3, x))/b^3

  - id: C32-case-1
    place: Examples 5 and 6, Case 1
    title: Jacobi coefficients of x^3 for a = b = 0
    basis: jacobi(0, 0)
    interval: [0, L]
    identity: x^3 = L^3*(1/4*phi(0, x) + 9/20*phi(1, x) + 1/4*phi(2, x) + 1/20*phi(3, x))

  - id: C32-case-2
    place: Examples 5 and 6, Case 2
    title: Jacobi coefficients of x^3 for a = -1/2, b = 1/2
    basis: jacobi(-1/2, 1/2)
    interval: [0, L]
    identity: x^3 = L^3*(35/64*phi(0, x) + 21/32*phi(1, x) + 7/24*phi(2, x) + 1/20*phi(3, x))

  - id: C32-case-3
    place: Examples 5 and 6, Case 3
    title: Jacobi coefficients of x^3 for a = 1/2, b = -1/2
    basis: jacobi(1/2, -1/2)
    interval: [0, L]
    identity: x^3 = L^3*(5/64*phi(0, x) + 9/32*phi(1, x) + 5/24*phi(2, x) + 1/20*phi(3, x))

  - id: M11
    place: (8.9)
    title: First tau equation of Example 3
    define: &tau
      D2: { basis: "laguerre(a, b)", operator: derivative(2), size: 4 }
      D53: { basis: "laguerre(a, b)", operator: caputo(5/3), size: 4 }
      D23: { basis: "laguerre(a, b)", operator: caputo(2/3), size: 4 }
      left: "[[c0, c1, c2, c3]]*(D2 - 2*D53 + D23 + identity(4))"
    identity: left(0) = c0 + (1 + D23(1, 0))*c1 + (1 - 2*D53(2, 0) + D23(2, 0))*c2 + (2 - 2*D53(3, 0))*c3
    misprint:
      printed: the factors 1 + D23(1,0), 1 - 2*D53(2,0) + D23(2,0) and 2 - 2*D53(3,0)
      correct: D23(1,0), b^2 - 2*D53(2,0) + D23(2,0) and 2*b^2 - 2*D53(3,0) + D23(3,0)
    corrected:
      identity: left(0) = c0 + D23(1, 0)*c1 + (b^2 - 2*D53(2, 0) + D23(2, 0))*c2 + (2*b^2 - 2*D53(3, 0) + D23(3, 0))*c3

  - id: M12
    place: (8.10)
    title: Second tau equation of Example 3
    define: *tau
    identity: left(1) = (1 + D23(1, 1))*c1 + (D23(2, 1) - 2*D53(2, 1))*c2 + (1 - 2*D53(3, 1) + D23(3, 1))*c3
    misprint: { printed: "1 in the factor of c3", correct: "b^2" }
    corrected:
      identity: left(1) = (1 + D23(1, 1))*c1 + (D23(2, 1) - 2*D53(2, 1))*c2 + (b^2 - 2*D53(3, 1) + D23(3, 1))*c3

  - id: M13
    place: Example 6, Case 4
    title: Jacobi coefficients of x^3 for a = b = -1/2
    basis: jacobi(-1/2, -1/2)
    interval: [0, L]
    identity: x^3 = L^3*(5/16*phi(0, x) + 15/32*phi(1, x) + 3/16*phi(2, x) + 1/32*phi(3, x))
    misprint: { printed: "5/16, 15/32, 3/16, 1/32, the coefficients in T_i", correct: "5/16, 15/16, 1/2, 1/10" }
    corrected:
      identity: x^3 = L^3*(5/16*phi(0, x) + 15/16*phi(1, x) + 1/2*phi(2, x) + 1/10*phi(3, x))

  - id: example-1
    place: (8.1)
    title: Bagley-Torvik equation with a linear solution
    problem: problems/example-1.yaml
    parameters: { L: L }
    assume: L > 0

  - id: example-2
    place: (8.5), (8.6)
    title: Fractional relaxation, 0 < nu <= 1
    problem: problems/example-2.yaml
    parameters: { nu: nu }
    assume: 0 < nu <= 1

  - id: example-2b
    place: (8.5), (8.6)
    title: Fractional oscillation, 1 < nu < 2
    problem: problems/example-2b.yaml
    parameters: { nu: nu }
    assume: 1 < nu < 2

  - id: example-3
    place: (8.8)
    title: Three orders on the half line
    problem: problems/example-3-printed.yaml
    misprint:
      printed: 16/(5*sqrt(pi))*x^2.5 in the source
      correct: -12*x^(4/3)/gamma(7/3) + 6*x^(7/3)/gamma(10/3)
    corrected: { problem: problems/example-3.yaml }

  - id: example-4
    place: (8.12)
    title: Boundary value problem of order 5/2 with variable coefficients
    problem: problems/example-4.yaml
    expect: agrees

  - id: example-5
    place: (8.13)
    title: Order 3/2 with a cubic solution
    problem: problems/example-5.yaml
    parameters: { L: L }
    assume: L > 0

  - id: example-6
    place: (8.17)
    title: Three orders with a cubic solution
    problem: problems/example-6.yaml
    parameters: { L: L }
    assume: L > 0

  - id: example-7
    place: (8.18)
    title: Order 3/2 with an exponential solution
    problem: problems/example-7-printed.yaml
    parameters: { c: c }
    assume: c > 0
    misprint: { printed: "c^(3/2)*exp(c*x) in the source", correct: "c^(3/2)*erf(sqrt(c*x))*exp(c*x)" }
    corrected: { problem: problems/example-7.yaml }

  - id: example-8
    place: Example 8
    title: Nonlinear equation with a product of derivatives
    problem: problems/example-8.yaml
    parameters: { zeta: zeta, eta: eta, theta: theta }
    assume: [2 < zeta < 3, 1 < eta < 2, 0 < theta < 1]

  - id: example-9
    place: (8.19)
    title: Nonlinear equation with a cosine solution
    problem: problems/example-9-printed.yaml
    parameters: { nu: nu, c: c }
    assume: [0 < nu < 2, c > 0]
    misprint:
      printed: a divergent integral in the source, whose finite part is rl(u, x, nu)
      correct: caputo(u, x, nu) = -c^2*x^(2-nu)*mittag(2, 3-nu, -c^2*x^2)
    corrected: { problem: problems/example-9.yaml }

  - id: example-10
    place: (8.20)
    title: Nonlinear boundary value problem
    problem: problems/example-10-printed.yaml
    misprint: { printed: "gamma(6/5) and + u'(x)^2", correct: "gamma(5/6) and - u'(x)^2" }
    corrected: { problem: problems/example-10.yaml }

  - id: example-11
    place: (8.21)
    title: Bagley-Torvik equation with a quadratic solution
    problem: problems/example-11.yaml

  - id: example-11-system
    place: (8.22), (8.23)
    title: Bagley-Torvik equation as four equations of order 1/2
    problem: problems/example-11-system.yaml
