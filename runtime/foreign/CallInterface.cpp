#include "runtime/foreign/CallInterface.h"

#include "runtime/core/Objects.h"
#include "runtime/primitives/Functions.h"
#include "runtime/targets/common/Libffi.h"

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
  case CType::Structure:
    break;
  }
  return &ffi_type_pointer;
}

/// Removes the first type from the letters of a signature. libffi works out a structure's size.
ffi_type *takeType(std::string_view &letters) {
  if (letters.front() == variadicMark)
    letters.remove_prefix(1);
  const auto type = static_cast<CType>(letters.front());
  letters.remove_prefix(1);
  if (type != CType::Structure)
    return describeType(type);
  HeapVector<ffi_type *> fields;
  while (letters.front() != endOfStructure)
    fields.push_back(takeType(letters));
  letters.remove_prefix(1);
  fields.push_back(nullptr);
  return create<ffi_type>(ffi_type{.type = FFI_TYPE_STRUCT, .elements = fields.data()});
}

/// Each is made once, since that takes longer than a call.
CallInterface &interfaceFor(Value signature) {
  static Lock lock;
  static HeapMap<Value, CallInterface *> *interfaces = nullptr;
  const Locked locked(lock);
  if (interfaces == nullptr)
    interfaces = create<HeapMap<Value, CallInterface *>>();
  CallInterface *&interface = (*interfaces)[signature];
  if (interface == nullptr) {
    interface = create<CallInterface>(signature);
    interface->avoidFaultOfLibffi();
  }
  return *interface;
}

} // namespace

CallInterface::CallInterface(Value symbol) : signature(symbol) {
  std::string_view letters = symbolName(symbol);
  const size_t count = signature.parameters().size();
  ffi_type *result = takeType(letters);
  std::generate_n(parameterTypes.begin(), count, [&] { return takeType(letters); });
  prepare(result, count, signature.fixedCount);
}

void CallInterface::prepare(ffi_type *result, size_t count, size_t fixedCount) {
  if (signature.isVariadic)
    ffi_prep_cif_var(&description, FFI_DEFAULT_ABI, fixedCount, count, result,
                     parameterTypes.data());
  else
    ffi_prep_cif(&description, FFI_DEFAULT_ABI, count, result, parameterTypes.data());
}

void CallInterface::avoidFaultOfLibffi() {
  splitParameter = targets::findMishandledStructure(description);
  if (!splitParameter)
    return;
  const size_t index = *splitParameter;
  std::shift_right(parameterTypes.begin() + index, parameterTypes.end(), 1);
  parameterTypes[index] = &ffi_type_uint64;
  parameterTypes[index + 1] = &ffi_type_double;
  prepare(description.rtype, description.nargs + 1,
          signature.fixedCount + (index < signature.fixedCount ? 1 : 0));
}

void CallInterface::padWithWords(size_t count) {
  std::fill(&parameterTypes[signature.parameters().size()], &parameterTypes[count],
            &ffi_type_pointer);
  ffi_prep_cif(&description, FFI_DEFAULT_ABI, count, description.rtype, parameterTypes.data());
}

Value CallInterface::call(void *function, std::span<const Value> arguments) {
  std::array<uint64_t, maximumForeignArity> words{};
  std::array<void *, maximumForeignArity + 1> places{};
  for (size_t index = 0; index < arguments.size(); ++index) {
    const CType type = signature.parameters()[index];
    words[index] = encodeCValue(type, arguments[index]);
    places[index] =
        type == CType::Structure ? reinterpret_cast<void *>(words[index]) : &words[index];
  }
  if (splitParameter) {
    std::shift_right(places.begin() + *splitParameter, places.end(), 1);
    places[*splitParameter + 1] = static_cast<char *>(places[*splitParameter]) + wordBytes;
  }
  // libffi may write a whole word for a result that is smaller.
  const Value structure = signature.result == CType::Structure
                              ? makeUninitializedBytevector(description.rtype->size + wordBytes)
                              : falseValue;
  uint64_t word = 0;
  void *result = isTrue(structure) ? reinterpret_cast<void *>(toCWord(structure)) : &word;
  whileAway([&] {
    mutator->isRunningC = true;
    ffi_call(&description, FFI_FN(function), result, places.data());
    return mutator->isRunningC = false;
  });
  endIfTerminated();
  return isTrue(structure) ? structure : decodeCValue(signature.result, word);
}

Value CallInterface::loadParameter(size_t index, const void *place) const {
  const CType type = signature.parameters()[index];
  if (type == CType::Structure)
    return makeBytevector({static_cast<const uint8_t *>(place), parameterTypes[index]->size});
  return decodeCValue(type, loadCWord(type, place));
}

void CallInterface::clearResult(void *place) const {
  if (signature.result != CType::Void)
    std::memset(place, 0,
                signature.result == CType::Structure ? description.rtype->size : wordBytes);
}

void CallInterface::storeResult(Value value, void *place) const {
  if (signature.result == CType::Structure)
    std::memcpy(place, value.as<Bytevector>().data(), description.rtype->size);
  else if (signature.result != CType::Void)
    *static_cast<uint64_t *>(place) = encodeCValue(signature.result, value);
}

Value primitives::callAtAddress(size_t count, const Value *arguments) {
  const std::span all(arguments, count);
  return interfaceFor(all[1]).call(reinterpret_cast<void *>(toCWord(all[0])), all.subspan(2));
}

} // namespace lispc
