\\ Peer: matsolve on the ill conditioned system of kernel.mjs, at 100 digits. Prints the seconds, then the unknowns.
default(parisize, "2G");
default(realprecision, 100);
n = 200; state = 1;
draw() = state = state * 48271 % 2147483647; state - 1073741824;
factors = vector(2, f, my(m = matrix(n, n)); for(i = 1, n, for(j = 1, n, m[i, j] = draw())); m);
A = 1. * (factors[1] * matdiagonal(vector(n, k, 2^((n - k) * 120 \ (n - 1)))) * factors[2]) / 1073741827;
start = getabstime(); x = matsolve(A, vectorv(n, i, 1.)); printf("%f\n", (getabstime() - start) / 1000.);
for(i = 1, n, printf("%.80e\n", x[i])); quit
