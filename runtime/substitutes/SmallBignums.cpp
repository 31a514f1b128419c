// Prints the bignums of a static program that can have only small ones. GMP's own way is
// subquadratic, for which it needs all of GMP's multiplication and division.
//
// The definition is weak. Code that can make a large bignum links numbers/Limbs.cpp, whose
// definition then wins. The driver leaves this file out if the program has a large literal.
#include "runtime/numbers/Limbs.h"

#include <algorithm>
#include <charconv>
#include <vector>

namespace lispc::integers {
namespace {

/// The largest power of a radix that fits a limb.
struct Chunk {
  mp_limb_t power;
  size_t digitCount;
};

constexpr Chunk chunkFor(mp_limb_t radix) {
  Chunk chunk{radix, 1};
  for (mp_limb_t next = 0; !__builtin_mul_overflow(chunk.power, radix, &next); chunk.power = next)
    ++chunk.digitCount;
  return chunk;
}

constexpr Chunk decimalChunk = chunkFor(10);

void writeEndingAt(char *end, mp_limb_t number, int radix) {
  char digits[limbBits];
  std::copy_backward(digits, std::to_chars(digits, std::end(digits), number, radix).ptr, end);
}

} // namespace

[[gnu::weak]] std::string formatBignum(Value bignum, int radix) {
  const IntegerView view(bignum);
  const Chunk chunk = radix == 10 ? decimalChunk : chunkFor(radix);
  std::vector<mp_limb_t> rest(view.limbs(), view.limbs() + view.size());
  // A chunk holds more than half of a limb, which leaves room for the sign.
  std::string text(2 * rest.size() * chunk.digitCount + 1, '0');
  char *end = text.data() + text.size();
  for (mp_size_t size = view.size(); size > 0; end -= chunk.digitCount) {
    writeEndingAt(end, mpn_divrem_1(rest.data(), 0, rest.data(), size, chunk.power), radix);
    if (rest[size - 1] == 0)
      --size;
  }
  size_t start = text.find_first_not_of('0', end - text.data());
  if (view.isNegative())
    text[--start] = '-';
  text.erase(0, start);
  return text;
}

} // namespace lispc::integers
