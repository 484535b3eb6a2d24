title: Powers of x
mapped: false
coefficient: if(k == n, 1, 0)
series: at(diff(f(x), x, n), x, 0)/n!
