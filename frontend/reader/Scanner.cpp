#include "frontend/reader/Scanner.h"

#include "frontend/reader/Layout.h"
#include "runtime/core/Utf8.h"

#include <charconv>

namespace lispc {
namespace {

bool isWideSpace(char32_t code) {
  return code == 0x85 || code == 0xA0 || code == 0x1680 || (code >= 0x2000 && code <= 0x200A) ||
         code == 0x2028 || code == 0x2029 || code == 0x202F || code == 0x205F || code == 0x3000 ||
         code == 0xFEFF;
}

[[noreturn]] void raiseUnclosedText(SourceLocation opener, char closer) {
  static constexpr DiagnosticKind unclosed{"unclosed-string", "this text has no closing {}",
                                           Cause::UnclosedString};
  Diagnostic diagnostic(opener, unclosed, {std::string(1, closer)});
  const SourceFile *file = fileAt(opener);
  if (file == nullptr)
    diagnostic.raise();
  const std::string_view text = file->text;
  for (size_t offset = opener.offset; offset < text.size() && text[offset] != '\n'; ++offset)
    if (startsWithTypographicQuote(text.substr(offset)) && !text.substr(offset).starts_with("’"))
      diagnostic.note(file->locate(offset, offset + 1), "a typographic quote does not close it")
          .replace(file->locate(offset, offset + typographicQuoteBytes), std::string(1, closer))
          .raise();
  diagnostic.raise();
}

} // namespace

std::optional<char32_t> parseCharacterCode(std::string_view digits) {
  uint32_t code = 0;
  const auto [end, error] = std::from_chars(digits.begin(), digits.end(), code, 16);
  if (error != std::errc() || end != digits.end() || !isCharacterCode(code))
    return std::nullopt;
  return code;
}

Scanner::Scanner(const SourceFile &file, size_t start, const SyntaxOptions &options, size_t end)
    : end(std::min(end, file.text.size())), options(options), file(&file), position(start) {
  classifyBytes();
}

Scanner::Scanner(Value port, const SyntaxOptions &options) : options(options), port(port) {
  classifyBytes();
}

void Scanner::classifyBytes() {
  for (const uint8_t byte : options.delimiters)
    classes[byte] = ByteClass::Delimiter;
  for (const std::string_view blanks : {std::string_view(" \t\n\r\f\v"), options.extraWhitespace})
    for (const uint8_t byte : blanks)
      classes[byte] = ByteClass::Whitespace;
}

SourceLocation Scanner::since(size_t start) const {
  return file != nullptr ? file->locate(start, position) : SourceLocation{};
}

size_t Scanner::wideSpaceBytes() const {
  if (file == nullptr || static_cast<uint8_t>(file->text[position]) < 0x80)
    return 0;
  char32_t code = 0;
  const size_t size = decodeUtf8(file->text.substr(position), code);
  return isWideSpace(code) ? size : 0;
}

bool Scanner::atSlashComment() const {
  return options.slashComments && file != nullptr && file->text.compare(position, 2, "//") == 0;
}

void Scanner::skipLine() {
  while (peek() != endOfInput && peek() != '\n' && peek() != '\r')
    next();
}

void Scanner::skipBlanks() {
  for (int byte = peek(); byte != endOfInput; byte = peek()) {
    if (classes[byte] == ByteClass::Whitespace)
      next();
    else if (byte == ';' || atSlashComment())
      skipLine();
    else if (const size_t size = wideSpaceBytes())
      position += size;
    else
      return;
  }
}

void Scanner::skipBlockComment(size_t start) {
  const SourceLocation opener = since(start);
  static constexpr DiagnosticKind unclosed{"unclosed-comment", "this comment has no closing |#",
                                           Cause::UnclosedComment};
  for (size_t depth = 1; depth > 0;) {
    const int byte = next();
    if (byte == endOfInput)
      raiseCompileError(opener, unclosed);
    if (byte == '|' && take('#'))
      --depth;
    else if (byte == '#' && take('|'))
      ++depth;
  }
}

bool Scanner::endsOperator(std::string_view token, int byte) const {
  return !options.operatorCharacters.empty() &&
         options.stringQuotes.find(static_cast<char>(byte)) != std::string_view::npos &&
         token.find_first_not_of(options.operatorCharacters) == std::string_view::npos;
}

void Scanner::scanToken(std::string &token) {
  for (int byte = peek(); byte != endOfInput && classes[byte] == ByteClass::Constituent;
       byte = peek()) {
    if (wideSpaceBytes() != 0 || atSlashComment() || endsOperator(token, byte))
      return;
    token += static_cast<char>(next());
  }
}

std::string Scanner::scanQuoted(char closer, size_t start) {
  const SourceLocation opener = since(start);
  std::string text;
  for (int byte = next(); byte != closer; byte = next()) {
    if (byte == endOfInput)
      raiseUnclosedText(opener, closer);
    if (byte == '\\' && options.escapes != Escapes::None && peek() != endOfInput)
      scanEscape(text, closer);
    else
      text += static_cast<char>(byte);
  }
  return text;
}

void Scanner::skipQuoted(char closer) {
  for (int byte = next(); byte != closer && byte != endOfInput; byte = next())
    if (byte == '\\')
      next();
}

} // namespace lispc
