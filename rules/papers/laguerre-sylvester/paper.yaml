title: Novel derivative operational matrix in Caputo sense with applications
source: Journal of Taibah University for Science (2024), article 2333061
doi: 10.1080/16583655.2024.2333061
note: The available text has no minus signs, primes, roots or fraction bars. They are restored by computation.
