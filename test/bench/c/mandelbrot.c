#include "common.h"

static bool isInside(double real, double imaginary) {
  double x = 0;
  double y = 0;
  for (int steps = 0; x * x + y * y <= 4; ++steps) {
    if (steps == 200)
      return true;
    const double nextX = x * x - y * y + real;
    y = 2 * x * y + imaginary;
    x = nextX;
  }
  return false;
}

static long countHalf(long rows, double cell, double direction) {
  long count = 0;
  for (long row = 0; row < rows; ++row)
    for (long column = 0; column < 2 * rows; ++column)
      count += isInside((column + 0.5) * cell - 2, (row + 0.5) * cell * direction);
  return count;
}

int main(int count, char **arguments) {
  const long rows = sizeArgument(count, arguments);
  const double cell = 1.25 / rows;
  const long upper = countHalf(rows, cell, 1);
  const long lower = countHalf(rows, cell, -1);
  const double area = (upper + lower) * cell * cell;
  return finish(upper + lower, upper == lower && area > 1.45 && area < 1.6);
}
