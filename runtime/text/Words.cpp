// Splitting text at white space. A loop that tests each character guesses wrong at the end of each
// word, and again when it copies one. This has neither branch.
#include "runtime/core/Objects.h"
#include "runtime/core/YoungSpace.h"
#include "runtime/primitives/Functions.h"
#include "runtime/text/Strings.h"
#include "runtime/text/Unicode.h"

#include <cstring>

namespace lispc::primitives {
namespace {

constexpr size_t blockLength = 64;

/// A bit for each character of the block that is no white space.
uint64_t findWordCharacters(std::u32string_view block) {
  uint8_t isInWord[blockLength]{};
  char32_t allBits = 0;
  for (size_t index = 0; index < block.size(); ++index) {
    allBits |= block[index];
    isInWord[index] =
        static_cast<int>(block[index] != ' ') & static_cast<int>(block[index] - '\t' > 4);
  }
  if (allBits >= 0x80)
    for (size_t index = 0; index < block.size(); ++index)
      if (block[index] >= 0x80)
        isInWord[index] = isWhitespace(block[index]) ? 0 : 1;
  uint64_t bits = 0;
  for (size_t index = 0; index < blockLength; index += 8) {
    uint64_t eight = 0;
    std::memcpy(&eight, isInWord + index, sizeof eight);
    // The product gathers the lowest bit of each byte in its highest byte.
    bits |= (eight * 0x0102040810204080 >> 56) << index;
  }
  return bits;
}

/// A short word is copied in whole granules, with what lies around it, and then gets its length.
Value copyWord(std::u32string_view text, size_t start, size_t end) {
  constexpr size_t shortGranules = 3;
  const size_t bytes = sizeof(String) + (end - start) * sizeof(char32_t);
  const size_t lastGranule = (bytes - 1) / granuleBytes;
  if (lastGranule >= shortGranules || text.size() - end < granuleBytes / sizeof(char32_t) - 1)
    return toString({text.data() + start, end - start});
  char *cell = static_cast<char *>(allocateCell(Contents::Bytes, bytes));
  const char *source = reinterpret_cast<const char *>(text.data() + start) - sizeof(String);
  for (const size_t granule : {size_t{0}, lastGranule / 2, lastGranule})
    std::memcpy(cell + granule * granuleBytes, source + granule * granuleBytes, granuleBytes);
  return Value::of(new (cell) String{fromIndex(end - start)});
}

/// As cons, in line.
Value makeLastPair(Value element) {
  Value *words = allocateWords(2);
  words[0] = element;
  words[1] = emptyList;
  return Value::of(reinterpret_cast<Pair *>(words));
}

} // namespace

Value splitWords(Value string) {
  const std::u32string_view text = charactersOf(string);
  ListBuilder words;
  // Of a word that has begun in an earlier block.
  std::optional<size_t> start;
  for (size_t base = 0; base <= text.size(); base += blockLength) {
    const uint64_t inWord = findWordCharacters(text.substr(base, blockLength));
    const uint64_t afterWord = inWord << 1 | (start ? 1 : 0);
    uint64_t starts = inWord & ~afterWord;
    for (uint64_t ends = afterWord & ~inWord; ends != 0; ends &= ends - 1) {
      const size_t first =
          start ? *start : base + std::countr_zero(std::exchange(starts, starts & (starts - 1)));
      words.appendPair(makeLastPair(copyWord(text, first, base + std::countr_zero(ends))));
      start.reset();
    }
    if (starts != 0)
      start = base + std::countr_zero(starts);
  }
  keepAlive(string);
  return words.finish();
}

} // namespace lispc::primitives
