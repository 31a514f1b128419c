#include "runtime/collections/NumericVectors.h"

#include "runtime/core/Objects.h"
#include "runtime/primitives/Functions.h"

namespace lispc {
namespace {

CType typeNamedBy(Value letter) { return static_cast<CType>(toIndex(letter)); }

uint8_t *addressIn(Value bytes, Value index, CType type) {
  return bytes.as<Bytevector>().data() + toIndex(index) * sizeOf(type);
}

} // namespace

Value makeNumericVector(CType type, std::span<const Value> elements) {
  const Value letter = fixnum(static_cast<char>(type));
  const Value bytes = makeUninitializedBytevector(elements.size() * sizeOf(type));
  for (size_t index = 0; index < elements.size(); ++index)
    primitives::storeNumber(bytes, fromIndex(index), letter, elements[index]);
  return primitives::wrapBytes(letter, bytes);
}

namespace primitives {

Value wrapBytes(Value letter, Value bytes) {
  auto *vector = create<NumericVector>();
  vector->type = letter;
  vector->bytes = bytes;
  return Value::of(vector);
}

Value numericVectorType(Value vector) { return vector.as<NumericVector>().type; }
Value numericVectorBytes(Value vector) { return vector.as<NumericVector>().bytes; }

Value loadNumber(Value bytes, Value index, Value letter) {
  const CType type = typeNamedBy(letter);
  return decodeCValue(type, loadCWord(type, addressIn(bytes, index, type)));
}

Value storeNumber(Value bytes, Value index, Value letter, Value number) {
  const CType type = typeNamedBy(letter);
  const uint64_t word = encodeCValue(type, number);
  std::memcpy(addressIn(bytes, index, type), &word, sizeOf(type));
  return unspecified;
}

} // namespace primitives
} // namespace lispc
