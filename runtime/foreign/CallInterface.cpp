#include "runtime/foreign/CallInterface.h"

#include <algorithm>

namespace lispc {
namespace {

ffi_type *describeType(CType type) {
  switch (type) {
  case CType::Void:
    return &ffi_type_void;
  case CType::Int8:
    return &ffi_type_sint8;
  case CType::Uint8:
    return &ffi_type_uint8;
  case CType::Int16:
    return &ffi_type_sint16;
  case CType::Uint16:
    return &ffi_type_uint16;
  case CType::Int32:
    return &ffi_type_sint32;
  case CType::Uint32:
    return &ffi_type_uint32;
  case CType::Int64:
    return &ffi_type_sint64;
  case CType::Uint64:
    return &ffi_type_uint64;
  case CType::Float:
    return &ffi_type_float;
  case CType::Double:
    return &ffi_type_double;
  case CType::Address:
    break;
  }
  return &ffi_type_pointer;
}

} // namespace

CallInterface::CallInterface(Value symbol) : signature(symbol) {
  std::ranges::transform(signature.parameters(), parameterTypes.begin(), describeType);
  const size_t count = signature.parameters().size();
  ffi_type *result = describeType(signature.result);
  if (signature.isVariadic)
    ffi_prep_cif_var(&description, FFI_DEFAULT_ABI, signature.fixedCount, count, result,
                     parameterTypes.data());
  else
    ffi_prep_cif(&description, FFI_DEFAULT_ABI, count, result, parameterTypes.data());
}

void CallInterface::padWithWords(size_t count) {
  std::fill(&parameterTypes[signature.parameters().size()], &parameterTypes[count],
            &ffi_type_pointer);
  ffi_prep_cif(&description, FFI_DEFAULT_ABI, count, description.rtype, parameterTypes.data());
}

} // namespace lispc
