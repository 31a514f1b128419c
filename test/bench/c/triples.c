#include "common.h"

static long countBySearch(long limit) {
  long count = 0;
  for (long c = 1; c <= limit; ++c)
    for (long b = 1; b < c; ++b)
      for (long a = 1; a < b; ++a)
        if (a * a + b * b == c * c)
          ++count;
  return count;
}

static long gcd(long a, long b) { return b == 0 ? a : gcd(b, a % b); }

static long countByFormula(long limit) {
  long count = 0;
  for (long m = 2; m * m <= limit; ++m)
    for (long n = 1; n < m; ++n)
      if ((m + n) % 2 == 1 && gcd(m, n) == 1)
        count += limit / (m * m + n * n);
  return count;
}

int main(int count, char **arguments) {
  const long limit = sizeArgument(count, arguments);
  const long answer = countBySearch(limit);
  return finish(answer, answer == countByFormula(limit));
}
