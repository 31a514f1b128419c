// What every C benchmark shares. Each does the work of the Scheme program of the same name.
#pragma once

#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>

static inline long sizeArgument(int count, char **arguments) {
  return count > 1 ? strtol(arguments[1], NULL, 10) : 0;
}

/// Prints the answer, and returns the exit status.
static inline int finish(long answer, bool isRight) {
  printf("%s %ld\n", isRight ? "ok" : "wrong", answer);
  return isRight ? EXIT_SUCCESS : EXIT_FAILURE;
}
