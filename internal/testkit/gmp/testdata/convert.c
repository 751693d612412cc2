// convert FROM TO [text] reads a number from a file on standard input, and writes it as text in a base up to 36.
// The input is 16-bit digits of this machine, the most significant first, or else text.
#include <gmp.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>

static void join(mpz_t x, const uint16_t *digits, size_t length, int base) {
  if (length <= 16) {
    for (size_t i = 0; i < length; i++) {
      mpz_mul_ui(x, x, base);
      mpz_add_ui(x, x, digits[i]);
    }
    return;
  }
  mpz_t low, weight;
  mpz_inits(low, weight, NULL);
  join(x, digits, length - length / 2, base);
  join(low, digits + length - length / 2, length / 2, base);
  mpz_ui_pow_ui(weight, base, length / 2);
  mpz_mul(x, x, weight);
  mpz_add(x, x, low);
  mpz_clears(low, weight, NULL);
}

int main(int count, char **arguments) {
  int from = atoi(arguments[1]), to = atoi(arguments[2]);
  mpz_t x;
  mpz_init(x);
  if (count > 3) {
    mpz_inp_str(x, stdin, from);
  } else {
    fseek(stdin, 0, SEEK_END);
    size_t length = ftell(stdin) / 2;
    rewind(stdin);
    uint16_t *digits = malloc(2 * length);
    join(x, digits, fread(digits, 2, length, stdin), from);
  }
  return mpz_out_str(stdout, to, x) == 0;
}
