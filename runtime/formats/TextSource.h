// A port as the readers of JSON and CSV see it. They work on its buffer, and keep the whole of a
// token there until they have taken it. Each offset counts bytes from the first unread one.
#pragma once

#include "runtime/control/Error.h"
#include "runtime/formats/TextTracker.h"

#include <algorithm>
#include <array>

namespace lispc {

/// Of a string, a number or a field. A quote that is never closed ends here too.
inline constexpr size_t longestToken = size_t{256} << 20;

using ByteSet = std::array<bool, 256>;

/// The given bytes, and all beyond ASCII.
constexpr ByteSet nonAsciiOr(std::string_view members) {
  ByteSet set{};
  std::fill(set.begin() + 0x80, set.end(), true);
  for (const char member : members)
    set[member] = true;
  return set;
}

class TextSource {
public:
  static constexpr int end = -1;

  /// Checks the port, and holds its lock. Errors in the text have the given category.
  TextSource(Value who, Value port, ErrorCategory category, Encoding encoding = Encoding::Unknown);

  /// The byte there, or `end`.
  int peek(size_t offset = 0) {
    while (port.position + offset >= port.filled)
      if (!readMore())
        return end;
    return static_cast<unsigned char>(port.buffer[port.position + offset]);
  }

  /// The offset of the first byte from there on that passes the test, or of the end.
  template <class IsStop> size_t find(size_t offset, IsStop isStop) {
    do {
      for (const std::string_view unread = port.unread(); offset < unread.size(); ++offset)
        if (isStop(static_cast<unsigned char>(unread[offset])))
          return offset;
    } while (readMore());
    return offset;
  }

  // Neither goes beyond the buffer, even if a signal handler has read from the port meanwhile.
  std::string_view first(size_t count) const { return port.unread().substr(0, count); }
  void skip(size_t count) { port.position = std::min(port.position + count, port.filled); }

  /// The size of the character beyond ASCII that starts there. It refuses one that is not valid.
  size_t measureCharacter(size_t offset);

  /// For a message: the character there in quotes, its code, or the end of the input.
  std::string describe(size_t offset);

  const TextPlace &place() { return tracker.placeIn(port); }

  /// Refuses the text if the count of characters that have been read is above the limit.
  void checkLength() {
    if (lastCharacter != SIZE_MAX && place().characters > lastCharacter)
      refuseLength();
  }

  /// Raises an error with the file, line and column of that offset.
  [[noreturn, gnu::cold]] void refuse(size_t offset, std::string message);

  size_t lastCharacter = SIZE_MAX;

private:
  bool readMore();
  [[noreturn]] void refuseLength();

  std::string_view who;
  Locked locked;
  Port &port;
  TextTracker &tracker;
  ErrorCategory category;
};

} // namespace lispc
