// The C library's iconv is of no use here, since a static program cannot load its converters.
#include "runtime/formats/TextTracker.h"

#include "runtime/core/Heap.h"
#include "runtime/core/Utf8.h"

#include <algorithm>

namespace lispc {
namespace {

constexpr char invalidByte = '\xFF';

/// The bytes 0x80 to 0x9F of Windows-1252. The others are their own code points.
constexpr std::u16string_view windowsExtras = u"€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8DŽ\x8F\x90‘’“”•–—˜™š›œ\x9DžŸ";

/// How many of the indices pass the test. Sums of one byte let it test sixteen or more at a time.
template <class Test> size_t countIndices(size_t start, size_t end, Test test) {
  constexpr size_t stretch = 128;
  size_t total = 0;
  for (; start < end; start += stretch) {
    uint8_t count = 0;
    for (size_t index = start; index < std::min(start + stretch, end); ++index)
      count += test(index) ? 1 : 0;
    total += count;
  }
  return total;
}

size_t countCharacters(std::string_view utf8) {
  return countIndices(0, utf8.size(), [=](size_t index) { return (utf8[index] & 0xC0) != 0x80; });
}

/// Without a byte-order mark, UTF-16 shows in the zero bytes of its first two characters.
Encoding detectEncoding(std::string_view who, Port &port) {
  if (port.unread().empty())
    readMore(who, port);
  if (port.unread() == "\xFF" || port.unread() == "\xFE")
    readMore(who, port);
  const std::string_view start = port.unread();
  const auto hasZerosFrom = [&](size_t first) {
    return start.size() >= 4 && start[first] == 0 && start[first + 2] == 0 && start[1 - first] != 0;
  };
  if (start.starts_with("\xFF\xFE") || hasZerosFrom(1))
    return Encoding::Utf16Little;
  return start.starts_with("\xFE\xFF") || hasZerosFrom(0) ? Encoding::Utf16Big : Encoding::Utf8;
}

std::string decodeWindows1252(std::string_view bytes) {
  std::string text;
  for (const unsigned char byte : bytes)
    appendUtf8(text, byte >= 0x80 && byte < 0xA0 ? windowsExtras[byte - 0x80] : byte);
  return text;
}

} // namespace

void TextPlace::advance(std::string_view utf8) {
  if (utf8.empty())
    return;
  const auto endsLine = [](char byte, bool followsReturn) {
    return (byte == '\r') != (byte == '\n' && !followsReturn);
  };
  const size_t lineEnds = countIndices(
      1, utf8.size(), [=](size_t index) { return endsLine(utf8[index], utf8[index - 1] == '\r'); });
  const size_t count = countCharacters(utf8);
  line += lineEnds + (endsLine(utf8[0], isAfterReturn) ? 1 : 0);
  characters += count;
  isAfterReturn = utf8.back() == '\r';
  if (lineEnds == 0 && utf8[0] != '\r' && utf8[0] != '\n')
    column += count;
  else
    column = 1 + countCharacters(utf8.substr(utf8.find_last_of("\r\n") + 1));
}

TextTracker &TextTracker::of(std::string_view who, Port &port, Encoding encoding) {
  if (port.watcher != nullptr)
    return static_cast<TextTracker &>(*port.watcher);
  if (port.isStringPort())
    encoding = Encoding::Utf8;
  else if (encoding == Encoding::Unknown)
    encoding = detectEncoding(who, port);
  auto &tracker = *create<TextTracker>();
  tracker.encoding = encoding;
  port.watcher = &tracker;
  const size_t undecoded = port.unread().size();
  port.filled = port.position;
  tracker.takeIn(port, undecoded);
  if (port.position == 0)
    skipByteOrderMark(who, port);
  if (std::string_view(port.buffer, port.position).starts_with(byteOrderMark))
    tracker.counted = byteOrderMark.size();
  return tracker;
}

const TextPlace &TextTracker::placeIn(const Port &port) {
  if (counted < port.position)
    place.advance({port.buffer + counted, port.position - counted});
  counted = port.position;
  return place;
}

void TextTracker::beforeDropping(const Port &port) {
  placeIn(port);
  counted = 0;
}

void TextTracker::takeIn(Port &port, size_t count) {
  const std::string_view bytes(port.buffer + port.filled, count);
  if (encoding == Encoding::Utf8)
    port.filled += count;
  else if (encoding == Encoding::Windows1252)
    appendInput(port, decodeWindows1252(bytes));
  else
    appendInput(port, decodeUtf16(bytes, port.hasEnded));
}

std::string TextTracker::decodeUtf16(std::string_view bytes, bool isLast) {
  const std::string whole = std::string(heldBytes, heldCount).append(bytes);
  const size_t high = encoding == Encoding::Utf16Big ? 0 : 1;
  const auto unitAt = [&](size_t offset) -> char32_t {
    return static_cast<uint8_t>(whole[offset + high]) << 8 |
           static_cast<uint8_t>(whole[offset + 1 - high]);
  };
  std::string text;
  size_t offset = 0;
  for (; offset + 2 <= whole.size(); offset += 2) {
    char32_t code = unitAt(offset);
    if (isHighSurrogate(code) && offset + 4 > whole.size())
      break;
    if (isHighSurrogate(code) && isLowSurrogate(unitAt(offset + 2)))
      code = joinSurrogates(code, unitAt(offset += 2));
    if (isScalarValue(code))
      appendUtf8(text, code);
    else
      text += invalidByte;
  }
  heldCount = whole.copy(heldBytes, sizeof heldBytes, offset);
  if (isLast && std::exchange(heldCount, 0) > 0)
    text += invalidByte;
  return text;
}

void appendInput(Port &port, std::string_view bytes) {
  std::ranges::copy(bytes, makeRoomForInput(port, bytes.size()).begin());
  port.filled += bytes.size();
}

} // namespace lispc
