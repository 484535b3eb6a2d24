/* Peer: arb_mat_approx_solve on the well conditioned system of kernel.mjs. Prints the seconds, then the unknowns. */
#include <stdio.h>
#include <stdlib.h>
#include <time.h>
#include <arb_mat.h>

int main(int argc, char **argv) {
  long n = atol(argv[1]), digits = atol(argv[2]), bits = digits * 3.33 + 32, state = 1;
  arb_mat_t a, b, x;
  arb_mat_init(a, n, n);
  arb_mat_init(b, n, 1);
  arb_mat_init(x, n, 1);
  for (long i = 0; i < n; i++) {
    for (long j = 0; j < n; j++) {
      state = state * 48271 % 2147483647;
      arb_set_si(arb_mat_entry(a, i, j), state - 1073741824);
      arb_div_si(arb_mat_entry(a, i, j), arb_mat_entry(a, i, j), 1073741827, bits);
    }
    arb_one(arb_mat_entry(b, i, 0));
  }
  clock_t start = clock();
  arb_mat_approx_solve(x, a, b, bits);
  printf("%f\n", (double)(clock() - start) / CLOCKS_PER_SEC);
  for (long i = 0; i < n; i++) printf("%s\n", arb_get_str(arb_mat_entry(x, i, 0), digits + 5, ARB_STR_NO_RADIUS));
}
