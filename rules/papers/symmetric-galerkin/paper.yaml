title: A novel generalized symmetric spectral Galerkin numerical approach for solving fractional differential equations with singular kernel
authors: M. Obeid, M. A. Abd El Salam, M. S. Mohamed
source: AIMS Mathematics 8(7) (2023), 16724-16747
doi: 10.3934/math.2023855
note: The available text has no minus signs, floors, roots or fraction bars. They are restored by computation.
