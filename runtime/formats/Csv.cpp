// The rows of a CSV file, by RFC 4180. It also takes what people type: any line ending, spaces
// around a quoted field, and a quote inside a field that does not start with one.
#include "runtime/core/Objects.h"
#include "runtime/formats/TextSource.h"
#include "runtime/primitives/Functions.h"

namespace lispc {
namespace {

constexpr size_t mostFields = 1'000'000;

/// The sample from which the library learns the separator ends at the first of these.
constexpr size_t sampleBytes = size_t{64} << 10;
constexpr size_t sampleLines = 50;

constexpr ByteSet plainStops = nonAsciiOr("\r\n");
constexpr ByteSet quotedStops = nonAsciiOr("\"");

bool isLineEnd(int byte) { return byte == '\n' || byte == '\r'; }

class RowReader {
public:
  RowReader(Value who, Value port, Value separator)
      : source(who, port, ErrorCategory::Csv),
        separator(static_cast<int>(characterValue(separator))) {}

  /// A line of spaces counts as empty. False at the end of the input.
  bool skipEmptyLines() {
    for (;;) {
      const size_t indent = passSpaces(0);
      const int next = source.peek(indent);
      if (next != TextSource::end && !isLineEnd(next))
        return true;
      source.skip(indent + 1);
      if (next == TextSource::end)
        return false;
    }
  }

  Value readRow() {
    ListBuilder fields;
    for (size_t count = 0; count < mostFields; ++count) {
      const size_t indent = passSpaces(0);
      fields.append(source.peek(indent) == '"' ? readQuoted(indent) : readPlain());
      const int next = source.peek();
      // The second half of a CRLF stays behind as an empty line, so that no row waits for it.
      source.skip(1);
      if (next != separator)
        return fields.finish();
    }
    source.refuse(0, "the row has more than 1,000,000 fields");
  }

  TextSource source;

private:
  size_t passSpaces(size_t offset) {
    while (separator != ' ' && source.peek(offset) == ' ')
      ++offset;
    return offset;
  }

  /// The offset of the next ASCII byte that stops the search. It checks the characters before it.
  template <class IsStop> size_t findAscii(size_t offset, IsStop isStop) {
    for (offset = source.find(offset, isStop); source.peek(offset) >= 0x80;) {
      isAscii = false;
      offset = source.find(offset + source.measureCharacter(offset), isStop);
    }
    return offset;
  }

  Value makeField(std::string_view bytes) {
    return std::exchange(isAscii, true) ? makeAsciiString(bytes) : makeString(bytes);
  }

  Value readPlain() {
    const size_t end = findAscii(
        0, [stop = separator](unsigned char byte) { return plainStops[byte] || byte == stop; });
    const Value field = makeField(source.first(end));
    source.skip(end);
    return field;
  }

  size_t findQuote(size_t opening, size_t offset) {
    offset = findAscii(offset, [](unsigned char byte) { return quotedStops[byte]; });
    if (source.peek(offset) == TextSource::end)
      source.refuse(opening, "this quote is never closed");
    return offset;
  }

  Value readQuoted(size_t opening) {
    size_t closing = findQuote(opening, opening + 1);
    const size_t firstQuote = closing;
    while (source.peek(closing + 1) == '"')
      closing = findQuote(opening, closing + 2);
    const size_t end = passSpaces(closing + 1);
    if (const int next = source.peek(end);
        next != separator && next != TextSource::end && !isLineEnd(next))
      refuseAfterQuote(opening, end);
    std::string_view contents = source.first(closing);
    contents.remove_prefix(std::min(opening + 1, contents.size()));
    const Value field = closing == firstQuote ? makeField(contents) : makeField(undouble(contents));
    source.skip(end);
    return field;
  }

  static std::string undouble(std::string_view contents) {
    std::string text;
    for (size_t index = 0; index < contents.size(); index += contents[index] == '"' ? 2 : 1)
      text += contents[index];
    return text;
  }

  /// If the field has a line break, its own closing quote is more likely to be missing.
  [[noreturn]] void refuseAfterQuote(size_t opening, size_t offset) {
    if (source.first(offset).find_first_of("\r\n") != std::string_view::npos)
      source.refuse(opening, "this quote is not closed at the end of a field");
    source.refuse(offset, "found " + source.describe(offset) +
                              " after a closing quote; a quote inside a field must be doubled");
  }

  int separator;
  /// Of the field that is being read.
  bool isAscii = true;
};

/// The files of Excel and of OpenDocument are ZIP archives, or else compound files.
void refuseWorkbook(TextSource &source) {
  const std::string_view start = source.first(4);
  if (start == "PK\3\4" || start == "\xD0\xCF\x11\xE0")
    source.refuse(0, "this is a workbook or an archive; export its sheet as CSV");
}

} // namespace

namespace primitives {

Value csvSample(Value who, Value port) {
  TextSource source(who, port, ErrorCategory::Csv);
  size_t size = 0;
  size_t wholeLines = 0;
  for (size_t lines = 0; size < sampleBytes && lines < sampleLines; ++size) {
    const int byte = source.peek(size);
    if (byte == TextSource::end) {
      wholeLines = size;
      break;
    }
    if (isLineEnd(byte) && wholeLines < size)
      ++lines;
    if (isLineEnd(byte))
      wholeLines = size + 1;
  }
  refuseWorkbook(source);
  return makeString(source.first(wholeLines > 0 ? wholeLines : size));
}

Value csvLine(Value who, Value port, Value separator) {
  RowReader reader(who, port, separator);
  reader.skipEmptyLines();
  return fromIndex(reader.source.place().line);
}

Value csvRow(Value who, Value port, Value separator) {
  RowReader reader(who, port, separator);
  return reader.skipEmptyLines() ? reader.readRow() : endOfFile;
}

} // namespace primitives
} // namespace lispc
