title: A new operational matrix technique to solve linear boundary value problems
authors: U. P. Singh
source: arXiv:2008.05599, 2020
note: Gram-Schmidt turns the Bernoulli polynomials into the orthonormal shifted Legendre polynomials.
