// The reader's lower half: bytes from a file or a port, grouped into tokens and quoted text.
#pragma once

#include "frontend/reader/SyntaxOptions.h"
#include "frontend/source/Diagnostics.h"
#include "runtime/io/Port.h"

#include <array>

namespace lispc {

class Scanner {
public:
  static constexpr int endOfInput = -1;

  Scanner(const SourceFile &file, size_t start, const SyntaxOptions &options,
          size_t end = SIZE_MAX);
  /// Never looks more than one byte ahead, so the port can be used again after each datum.
  Scanner(Value port, const SyntaxOptions &options);

  int peek() {
    if (file == nullptr)
      return peekByte(port);
    return position < end ? static_cast<uint8_t>(file->text[position]) : endOfInput;
  }

  int next() {
    if (file == nullptr)
      return readByte(port);
    const int byte = peek();
    position += byte != endOfInput ? 1 : 0;
    return byte;
  }

  bool take(char expected) { return peek() == expected && next() == expected; }

  size_t offset() const { return position; }
  const SourceFile *sourceFile() const { return file; }
  /// From `start` to the present position. Data from a port has no locations.
  SourceLocation since(size_t start) const;

  /// Skips white space and line comments.
  void skipBlanks();
  /// Skips the rest of a #| comment |# that began at `start`.
  void skipBlockComment(size_t start);
  void skipLine();

  /// Appends bytes to `token` up to the next delimiter.
  void scanToken(std::string &token);
  /// The text up to the `closer`, with escapes replaced. The opener, at `start`, is already read.
  std::string scanQuoted(char closer, size_t start);
  /// Skips what is left of such a text after a bad escape.
  void skipQuoted(char closer);

  /// Where the input ends in the file.
  size_t end = 0;

private:
  enum class ByteClass : uint8_t { Constituent, Delimiter, Whitespace };

  void classifyBytes();
  size_t wideSpaceBytes() const;
  bool atSlashComment() const;
  bool endsOperator(std::string_view token, int byte) const;

  // These are in Escapes.cpp. Each appends to `text`, and `start` is where the backslash stands.
  void scanEscape(std::string &text, char closer);
  void scanHexEscape(std::string &text, char letter, size_t start);
  void scanLineContinuation(std::string &text, size_t start);
  void keepOrRefuse(std::string &text, std::string_view written, size_t start,
                    const char *complaint) const;
  void scanPythonEscape(std::string &text, size_t start);
  char32_t scanFixedHex(char letter, size_t digitCount, size_t start);
  char32_t scanOctal();

  const SyntaxOptions &options;
  const SourceFile *file = nullptr;
  size_t position = 0;
  Value port = falseValue;
  std::array<ByteClass, 256> classes{};
};

/// The code point that hexadecimal `digits` spell, if they do.
std::optional<char32_t> parseCharacterCode(std::string_view digits);

} // namespace lispc
