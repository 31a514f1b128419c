#include "common.h"

static long ackermann(long m, long n) {
  if (m == 0)
    return n + 1;
  return ackermann(m - 1, n == 0 ? 1 : ackermann(m, n - 1));
}

int main(int count, char **arguments) {
  const long n = sizeArgument(count, arguments);
  const long answer = ackermann(3, n);
  return finish(answer, answer == (1L << (n + 3)) - 3);
}
