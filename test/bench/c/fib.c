#include "common.h"

static long fib(long n) { return n < 2 ? n : fib(n - 1) + fib(n - 2); }

static long fibByLoop(long n) {
  long current = 0;
  for (long next = 1; n > 0; --n) {
    const long sum = current + next;
    current = next;
    next = sum;
  }
  return current;
}

int main(int count, char **arguments) {
  const long n = sizeArgument(count, arguments);
  const long answer = fib(n);
  return finish(answer, answer == fibByLoop(n));
}
