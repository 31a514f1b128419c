#include "runtime/foreign/MishandledStructure.h"

#include "runtime/core/Value.h"

#include <algorithm>
#include <array>

namespace lispc {
namespace {

constexpr size_t generalRegisters = 6;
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

std::optional<size_t> findMishandledStructure([[maybe_unused]] const ffi_cif &call) {
#ifdef __x86_64__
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
#endif
  return std::nullopt;
}

} // namespace lispc
