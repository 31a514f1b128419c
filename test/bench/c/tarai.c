#include "common.h"

static long tarai(long x, long y, long z) {
  if (x <= y)
    return y;
  return tarai(tarai(x - 1, y, z), tarai(y - 1, z, x), tarai(z - 1, x, y));
}

int main(int count, char **arguments) {
  const long n = sizeArgument(count, arguments);
  const long answer = tarai(n, n / 3, -1);
  return finish(answer, answer == n);
}
