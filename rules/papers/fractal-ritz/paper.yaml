title: Fractal-fractional advection-diffusion-reaction equations by Ritz approximation approach
authors: Farah Suraya Md Nasrudin, Chang Phang, Afshan Kanwal
source: Open Physics 21(1) (2023)
doi: 10.1515/phys-2022-0221
note: The paper prints no source terms; those of the examples follow from their solutions.
