// A fault of libffi 3.4.4 on x86-64. A small structure travels as one or two words, each in a
// general register or, if it holds only floating-point fields, in a floating-point one. If the
// first word takes the last general register and the second is of the other kind, libffi also
// copies that over the first floating-point argument. Two scalars take the same registers, and pass
// unharmed.
#include "runtime/targets/common/Libffi.h"
#include "runtime/targets/x86_64/Description.h"

#include <algorithm>
#include <array>

namespace lispc::targets {
namespace {

constexpr size_t wordBytes = sizeof(uint64_t);
constexpr size_t generalRegisters = x86_64::description.argumentRegisters;
constexpr size_t floatingRegisters = 8;
constexpr size_t largestInRegisters = 2 * wordBytes;

/// For each word of a value, whether it has an integer or a pointer.
using GeneralWords = std::array<bool, 2>;

void markGeneralWords(const ffi_type &type, size_t offset, GeneralWords &isGeneral) {
  if (type.type != FFI_TYPE_STRUCT) {
    isGeneral[offset / wordBytes] |= type.type != FFI_TYPE_FLOAT && type.type != FFI_TYPE_DOUBLE;
    return;
  }
  for (ffi_type **field = type.elements; *field != nullptr; offset += (*field++)->size) {
    const size_t alignment = (*field)->alignment;
    offset = (offset + alignment - 1) / alignment * alignment;
    markGeneralWords(**field, offset, isGeneral);
  }
}

} // namespace

std::optional<size_t> findMishandledStructure(const ffi_cif &call) {
  // The address of a large result takes the first register.
  size_t generalUsed = call.rtype->size > largestInRegisters ? 1 : 0;
  size_t floatingUsed = 0;
  for (size_t index = 0; index < call.nargs; ++index) {
    const ffi_type &type = *call.arg_types[index];
    if (type.size > largestInRegisters)
      continue;
    GeneralWords isGeneral{};
    markGeneralWords(type, 0, isGeneral);
    const size_t general = std::ranges::count(isGeneral, true);
    const size_t floating = (type.size + wordBytes - 1) / wordBytes - general;
    if (generalUsed + general > generalRegisters || floatingUsed + floating > floatingRegisters)
      continue;
    generalUsed += general;
    floatingUsed += floating;
    if (isGeneral[0] && floating == 1 && generalUsed == generalRegisters)
      return index;
  }
  return std::nullopt;
}

} // namespace lispc::targets
