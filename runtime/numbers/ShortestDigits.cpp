// std::to_chars gives the same digits, but brings 130 KB of tables and code into every program.
#include "runtime/numbers/NumberText.h"

#include <dragonbox/dragonbox.h>

#include <charconv>
#include <limits>

namespace lispc {

DecimalDigits shortestDigits(double number) {
  if (number == 0)
    return {"0", 1};
  // The compact table saves 9 KB, and is still faster than std::to_chars.
  namespace policy = jkj::dragonbox::policy;
  const auto decimal =
      jkj::dragonbox::to_decimal(number, policy::sign::ignore, policy::cache::compact);
  char digits[std::numeric_limits<uint64_t>::digits10 + 1];
  char *end = std::to_chars(digits, std::end(digits), decimal.significand).ptr;
  return {{digits, end}, decimal.exponent + static_cast<int>(end - digits)};
}

} // namespace lispc
