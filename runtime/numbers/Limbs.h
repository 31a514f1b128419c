// The bridge between exact integers and GMP.
//
// Limbs live in our own objects, and GMP's temporary memory comes from malloc. GMP aborts on a size
// that it cannot hold, so each operation that can grow a number calls checkIntegerSize first.
#pragma once

#include "runtime/core/YoungSpace.h"

#include <gmp.h>

#include <cstdlib>
#include <string>
#include <type_traits>

namespace lispc::integers {

static_assert(std::is_same_v<mp_limb_t, uint64_t>);

inline constexpr unsigned limbBits = 64;

/// 256 MiB, or about 646 million digits. GMP needs several times that to multiply or print one.
inline constexpr uint64_t maximumBits = uint64_t{1} << 31;

/// Raises an error in the name of `who` if a result of `bits` bits is too large.
void checkIntegerSize(std::string_view who, double bits);

constexpr uint64_t magnitudeOf(int64_t number) {
  return number < 0 ? -static_cast<uint64_t>(number) : static_cast<uint64_t>(number);
}

/// A fixnum or bignum as a sign and limbs, without a copy. It keeps the bignum alive.
class IntegerView {
public:
  explicit IntegerView(Value integer) : owner(integer) {
    if (isFixnum(integer)) {
      const int64_t number = fixnumValue(integer);
      onlyLimb = magnitudeOf(number);
      view._mp_size = static_cast<int>(number > 0) - static_cast<int>(number < 0);
      view._mp_d = &onlyLimb;
    } else {
      view._mp_size = static_cast<int>(integer.as<Bignum>().signedSize);
      view._mp_d = integer.as<Bignum>().limbs();
    }
  }
  IntegerView(const IntegerView &) = delete;
  IntegerView &operator=(const IntegerView &) = delete;
  ~IntegerView() { keepAlive(owner); }

  const mp_limb_t *limbs() const { return view._mp_d; }
  mp_size_t size() const { return std::abs(view._mp_size); }
  bool isNegative() const { return view._mp_size < 0; }
  mpz_srcptr get() const { return &view; }
  operator mpz_srcptr() const { return &view; }

private:
  Value owner;
  mp_limb_t onlyLimb = 0;
  __mpz_struct view{};
};

/// An integer under construction on the collected heap, for mpn functions to write into.
class LimbBuffer {
public:
  explicit LimbBuffer(mp_size_t size)
      : bignum(new(allocateYoungBytes(sizeof(Bignum) + size * wordBytes)) Bignum), size(size) {}

  mp_limb_t *limbs() const { return bignum->limbs(); }

  /// Drops leading zeros, and gives a fixnum if the integer fits one.
  Value finish(bool isNegative) {
    while (size > 0 && limbs()[size - 1] == 0)
      --size;
    if (size == 0)
      return fixnum(0);
    if (size == 1 && limbs()[0] <= magnitudeOf(isNegative ? fixnumMin : fixnumMax)) {
      const auto magnitude = static_cast<int64_t>(limbs()[0]);
      return fixnum(isNegative ? -magnitude : magnitude);
    }
    bignum->signedSize = isNegative ? -size : size;
    return Value::of(bignum);
  }

private:
  Bignum *bignum;
  mp_size_t size;
};

/// Makes GMP raise an error, where it would abort, when malloc fails, unless its allocation
/// belongs to someone else.
void guardGmpAllocation();

Value copyFromGmp(mpz_srcptr integer);

/// It is defined beside checkIntegerSize, so that a program which can grow a number prints it in
/// subquadratic time. Others may take the one in runtime/substitutes/.
std::string formatBignum(Value bignum, int radix);

/// The integer that an mpz function writes to its first parameter.
template <class Function, class... Arguments>
Value callGmp(Function function, const Arguments &...arguments) {
  guardGmpAllocation();
  mpz_t result;
  mpz_init(result);
  function(result, arguments...);
  const Value integer = copyFromGmp(result);
  mpz_clear(result);
  return integer;
}

} // namespace lispc::integers
