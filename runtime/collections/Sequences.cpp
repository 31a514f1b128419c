// Bulk operations on lists, vectors and bytevectors.

#include "runtime/control/Error.h"
#include "runtime/core/Objects.h"
#include "runtime/primitives/Functions.h"

#include <algorithm>
#include <cstring>

namespace lispc::primitives {
namespace {

template <class Layout> Value makeSequence(size_t length) {
  if constexpr (std::is_same_v<Layout, Vector>)
    return makeVector(length, fixnum(0));
  else
    return makeUninitializedBytevector(length);
}

template <class Layout> auto slice(Value sequence, Value start, Value end) {
  return sequence.as<Layout>().elements().subspan(toIndex(start), toIndex(end) - toIndex(start));
}

/// The two may overlap.
void copyElements(std::span<const uint8_t> source, Bytevector &target, size_t at) {
  std::memmove(target.data() + at, source.data(), source.size());
}

void copyElements(std::span<const Value> source, Vector &target, size_t at) {
  copyValues(source, target.slots().data() + at);
}

template <class Layout>
Value copyInto(Value target, Value at, Value source, Value start, Value end) {
  copyElements(slice<Layout>(source, start, end), target.as<Layout>(), toIndex(at));
  return unspecified;
}

template <class Layout> Value subsequence(Value source, Value start, Value end) {
  const Value result = makeSequence<Layout>(toIndex(end) - toIndex(start));
  copyInto<Layout>(result, fixnum(0), source, start, end);
  keepAlive(source);
  return result;
}

template <class Layout>
Value append(std::string_view who, std::string_view expectation, std::span<const Value> parts) {
  size_t length = 0;
  for (const Value part : parts) {
    if (!part.is<Layout>())
      raiseWrongType(who, expectation, part);
    length += part.as<Layout>().size();
  }
  const Value result = makeSequence<Layout>(length);
  for (size_t at = 0; const Value part : parts) {
    copyElements(part.as<Layout>().elements(), result.as<Layout>(), at);
    at += part.as<Layout>().size();
  }
  return result;
}

uint8_t expectByte(std::string_view who, Value value) {
  if (!isFixnum(value) || toIndex(value) > UINT8_MAX)
    raiseWrongType(who, "a byte", value);
  return static_cast<uint8_t>(toIndex(value));
}

} // namespace

Value properListLength(Value list) { return fixnum(listLength(list)); }

Value appendVectors(size_t count, const Value *arguments) {
  return append<Vector>("vector-append", "a vector", {arguments, count});
}

Value subvector(Value source, Value start, Value end) {
  return subsequence<Vector>(source, start, end);
}

Value copyIntoVector(Value target, Value at, Value source, Value start, Value end) {
  return copyInto<Vector>(target, at, source, start, end);
}

Value fillVector(Value target, Value fill, Value start, Value end) {
  std::ranges::fill(target.as<Vector>().slots().first(toIndex(end)).subspan(toIndex(start)), fill);
  return unspecified;
}

Value bytevectorOf(size_t count, const Value *arguments) {
  const Value result = makeUninitializedBytevector(count);
  for (size_t index = 0; index < count; ++index)
    result.as<Bytevector>().data()[index] = expectByte("bytevector", arguments[index]);
  return result;
}

Value appendBytevectors(size_t count, const Value *arguments) {
  return append<Bytevector>("bytevector-append", "a bytevector", {arguments, count});
}

Value makeFilledBytevector(Value length, Value fill) {
  const uint8_t byte = expectByte("make-bytevector", fill);
  const Value result = makeUninitializedBytevector(toIndex(length));
  std::ranges::fill(result.as<Bytevector>().elements(), byte);
  return result;
}

Value subbytevector(Value source, Value start, Value end) {
  return subsequence<Bytevector>(source, start, end);
}

Value copyIntoBytevector(Value target, Value at, Value source, Value start, Value end) {
  return copyInto<Bytevector>(target, at, source, start, end);
}

} // namespace lispc::primitives
