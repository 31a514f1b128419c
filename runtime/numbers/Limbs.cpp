#include "runtime/numbers/Limbs.h"

#include "runtime/control/Error.h"
#include "runtime/control/Failure.h"

#include <algorithm>
#include <cstring>

namespace lispc::integers {

void *allocateAsGmpDoes(size_t bytes) asm("__gmp_default_allocate");

namespace {

void *checked(void *memory) {
  if (memory == nullptr)
    raiseOutOfMemory();
  return memory;
}

void *allocateForGmp(size_t bytes) { return checked(std::malloc(bytes)); }

void *reallocateForGmp(void *memory, size_t /*oldBytes*/, size_t bytes) {
  return checked(std::realloc(memory, bytes));
}

} // namespace

void guardGmpAllocation() {
  static std::atomic<bool> isGuarded = false;
  if (isGuarded || isGuarded.exchange(true))
    return;
  // GMP has one allocator for the whole process. It is left alone in a library, where it belongs to
  // the host, and where the program's C code has set it.
  void *(*present)(size_t) = nullptr;
  mp_get_memory_functions(&present, nullptr, nullptr);
  if (ownsProcess() && present == allocateAsGmpDoes)
    mp_set_memory_functions(allocateForGmp, reallocateForGmp, nullptr);
}

void checkIntegerSize(std::string_view who, double bits) {
  if (bits > static_cast<double>(maximumBits))
    raiseError(who, "the result is too large: an exact integer holds at most 2^31 bits");
  guardGmpAllocation();
}

Value copyFromGmp(mpz_srcptr integer) {
  const auto size = static_cast<mp_size_t>(mpz_size(integer));
  if (size <= 1 && mpz_getlimbn(integer, 0) <= magnitudeOf(fixnumMax))
    return fixnum(mpz_get_si(integer));
  LimbBuffer copy(size);
  std::copy_n(mpz_limbs_read(integer), size, copy.limbs());
  return copy.finish(mpz_sgn(integer) < 0);
}

std::string formatBignum(Value bignum, int radix) {
  guardGmpAllocation();
  const IntegerView view(bignum);
  std::string text(mpz_sizeinbase(view, radix) + 2, '\0');
  text.resize(std::strlen(mpz_get_str(text.data(), radix, view)));
  return text;
}

} // namespace lispc::integers
