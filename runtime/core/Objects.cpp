#include "runtime/core/Objects.h"

#include "runtime/core/Utf8.h"
#include "runtime/core/YoungSpace.h"

#include <algorithm>
#include <cstring>

namespace lispc {
namespace {

// Far above any heap, and low enough that a size in bytes cannot overflow.
constexpr size_t maximumLength = size_t{1} << 40;

size_t checkLength(size_t length) {
  if (length > maximumLength)
    raiseOutOfMemory();
  return length;
}

template <class Layout> Value makeSequenceAt(void *memory, size_t length) {
  auto *sequence = new (memory) Layout;
  sequence->length = fromIndex(length);
  return Value::of(sequence);
}

template <char32_t (*Take)(std::string_view &)>
[[gnu::noinline]] Value decodeBeyondAscii(std::string_view bytes) {
  // Another thread may change the bytes between the two passes.
  size_t length = 0;
  for (std::string_view rest = bytes; !rest.empty(); Take(rest))
    ++length;
  const Value string = makeUninitializedString(length);
  for (char32_t &code : string.as<String>().elements())
    code = !bytes.empty() ? Take(bytes) : U'\0';
  return string;
}

template <char32_t (*Take)(std::string_view &)> Value decodeString(std::string_view bytes) {
  // With no early exit, the loop takes many bytes at a time.
  char allBits = 0;
  for (const char byte : bytes)
    allBits |= byte;
  return (allBits & 0x80) != 0 ? decodeBeyondAscii<Take>(bytes) : makeAsciiString(bytes);
}

/// memmove does not promise to keep each word whole.
[[gnu::noinline]] void copySharedValues(std::span<const Slot> source, Slot *target) {
  auto *words = reinterpret_cast<uint64_t *>(target);
  const bool goesDown = target > source.data();
  for (size_t step = 0; step < source.size(); ++step) {
    const size_t index = goesDown ? source.size() - 1 - step : step;
    storeShared(words[index], Value(source[index]).bits);
  }
  rememberYoungValues({reinterpret_cast<const Value *>(target), source.size()});
}

} // namespace

Value boxFlonum(double number) {
  return Value::of(new (allocatePointerFree(sizeof(BoxedFlonum))) BoxedFlonum{{}, number});
}

void copyValues(std::span<const Value> source, Slot *target) {
  // An empty span may have a null address, which memmove does not accept.
  if (source.empty())
    return;
  if (threading != nullptr)
    return copySharedValues({reinterpret_cast<const Slot *>(source.data()), source.size()}, target);
  std::memmove(static_cast<void *>(target), source.data(), source.size_bytes());
  rememberYoungValues({reinterpret_cast<const Value *>(target), source.size()});
}

Value cons(Value head, Value tail) {
  Value *words = allocateWords(2);
  words[0] = head;
  words[1] = tail;
  return Value::of(reinterpret_cast<Pair *>(words));
}

Value makeBox(Value content) { return makeYoung<Box>(content); }

Value makeVector(size_t length, Value fill) {
  Value *words = allocateWordsOfAnyCount(1 + checkLength(length));
  // A large object already holds the fixnum zero, and untouched pages cost nothing.
  if ((1 + length) * wordBytes <= largestCellBytes || fill != fixnum(0))
    std::fill_n(words + 1, length, fill);
  if (isYoungObject(fill))
    rememberYoungValues({words + 1, length});
  return makeSequenceAt<Vector>(words, length);
}

Value makeVector(std::span<const Value> elements) {
  const Value vector =
      makeSequenceAt<Vector>(allocateWordsOfAnyCount(1 + elements.size()), elements.size());
  copyValues(elements, vector.as<Vector>().slots().data());
  return vector;
}

Value listToVector(Value list) {
  const Value vector = makeVector(spineOf(list).pairs, fixnum(0));
  for (Slot &slot : vector.as<Vector>().slots()) {
    // Another thread may have cut the list since it was measured.
    if (!list.is<Pair>())
      break;
    slot = car(list);
    list = cdr(list);
  }
  return vector;
}

Value makeRecordOf(std::span<const Value> words) {
  auto *record = reinterpret_cast<Record *>(allocateWordsOfAnyCount(words.size()));
  copyValues(words, &record->type);
  return Value::of(record);
}

Value makeUninitializedString(size_t length) {
  return makeSequenceAt<String>(
      allocateYoungBytes(sizeof(String) + checkLength(length) * sizeof(char32_t)), length);
}

Value makeAsciiString(std::string_view ascii) {
  const Value string = makeUninitializedString(ascii.size());
  std::ranges::transform(ascii, string.as<String>().data(),
                         [](char byte) { return static_cast<unsigned char>(byte); });
  return string;
}

Value makeString(std::string_view utf8) { return decodeString<takeCharacter>(utf8); }

Value makeStringKeepingBytes(std::string_view bytes) {
  return decodeString<takeCharacterKeepingBytes>(bytes);
}

std::string toUtf8(Value string) {
  std::string text;
  text.reserve(string.as<String>().size());
  for (const char32_t code : string.as<String>().elements())
    appendUtf8(text, code);
  return text;
}

Value makeUninitializedBytevector(size_t length) {
  return makeSequenceAt<Bytevector>(allocatePointerFree(sizeof(Bytevector) + checkLength(length)),
                                    length);
}

Value makeBytevector(std::span<const uint8_t> bytes) {
  const Value bytevector = makeUninitializedBytevector(bytes.size());
  std::ranges::copy(bytes, bytevector.as<Bytevector>().data());
  return bytevector;
}

Value makeList(std::span<const Value> elements, Value tail) {
  for (size_t index = elements.size(); index > 0; --index)
    tail = cons(elements[index - 1], tail);
  return tail;
}

ListSpine spineOf(Value list) {
  // Brent's cycle test: compare each pair with the one that began its stretch. Each stretch is
  // twice as long as the last.
  size_t pairs = 0;
  for (size_t endOfStretch = 32;; endOfStretch *= 2)
    for (const Value saved = list; pairs < endOfStretch;) {
      if (!list.is<Pair>())
        return {pairs, list};
      ++pairs;
      if (list = cdr(list); list == saved)
        return {pairs, list};
    }
}

int64_t listLength(Value list) {
  const ListSpine spine = spineOf(list);
  return spine.end == emptyList ? static_cast<int64_t>(spine.pairs) : -1;
}

} // namespace lispc
