#include "frontend/reader/Layout.h"

#include <algorithm>
#include <utility>

namespace lispc {
namespace {

constexpr size_t tabWidth = 8;
/// Keeps the work for each line constant.
constexpr size_t furthestColumn = 400;
constexpr size_t nowhere = std::string_view::npos;

bool isOneOf(std::string_view characters, char byte) { return characters.find(byte) != nowhere; }

} // namespace

bool startsWithTypographicQuote(std::string_view text) {
  constexpr std::string_view quotes[] = {"“", "”", "„", "‘", "’"};
  return std::ranges::any_of(quotes,
                             [&](std::string_view quote) { return text.starts_with(quote); });
}

// A closing parenthesis or a block comment may stand in any column, so its indentation means
// nothing.
bool Layout::startsLine(size_t end, size_t next) const {
  const std::string_view text = file.text;
  return next < text.size() && !isOneOf(")]#", text[next]) &&
         text.substr(end, next - end).find('\n') != nowhere;
}

size_t Layout::columnOf(size_t offset) const {
  const size_t reach = std::min(offset, furthestColumn);
  const std::string_view before = file.text.substr(offset - reach, reach);
  size_t column = 0;
  for (const char byte : before.substr(before.rfind('\n') + 1))
    if ((byte & 0xC0) != 0x80)
      column += byte == '\t' ? tabWidth - column % tabWidth : 1;
  return column;
}

SourceLocation Layout::characterBefore(size_t end) const {
  size_t begin = end - 1;
  while ((file.text[begin] & 0xC0) == 0x80)
    --begin;
  return file.locate(begin, end);
}

void Layout::noteTopLevel(size_t end, size_t next) {
  firstEarlyEnd.reset();
  openAtNextForm = {};
  if (next == file.text.size() || isOneOf(")]", file.text[next]))
    return;
  const bool isIndented = columnOf(next) > 0;
  if (!isIndented)
    prematureCloser = {};
  else if (isAfterUnindentedForm && isOneOf(")]", file.text[end - 1]))
    prematureCloser = characterBefore(end);
  isAfterUnindentedForm = !isIndented;
  lastUnindented = isIndented ? lastUnindented : next;
}

void Layout::noteElement(size_t opener, size_t end, size_t next) {
  endOfPrevious = end;
  // A reader that has ended a list by the indentation comes to the same element again.
  if (std::exchange(element, next) != next)
    indentation = startsLine(end, next) ? std::optional(columnOf(next)) : std::nullopt;
  if (openAtNextForm || !indentation)
    return;
  if (!firstEarlyEnd && hasLeft(opener))
    firstEarlyEnd = {file.locate(opener, opener + 1), characterBefore(end)};
  if (indentation == 0)
    openAtNextForm = file.locate(opener, opener + 1);
}

bool Layout::hasLeft(size_t opener) const {
  const bool hasPrefix = opener > 0 && isOneOf("'`#", file.text[opener - 1]);
  return indentation && *indentation <= columnOf(hasPrefix ? opener - 1 : opener);
}

void Layout::noteString(size_t begin, size_t end) {
  const std::string_view string = file.text.substr(begin, end - begin);
  const size_t lineEnd = string.find('\n');
  if (!runaway && lineEnd != nowhere && isOneOf(")]", string[lineEnd - 1]))
    runaway = file.locate(begin, begin + lineEnd);
}

void Layout::explainUnclosedList(Diagnostic &diagnostic) const {
  // The reader blames the last list that is open, which may lie in a later form. The layout tells
  // which one was left open first.
  const auto isLike = [&](SourceLocation other) {
    return other && file.text[other.offset] == file.text[diagnostic.location.offset];
  };
  if (isLike(openAtNextForm))
    diagnostic.location = openAtNextForm;
  const size_t opener = (firstEarlyEnd ? firstEarlyEnd->opener : diagnostic.location).offset;
  const size_t end = firstEarlyEnd ? firstEarlyEnd->last.end() : endOfPrevious;
  diagnostic.replace(file.locate(end, end), file.text[opener] == '[' ? "]" : ")");
  if (!firstEarlyEnd)
    return;
  if (firstEarlyEnd->opener == diagnostic.location) {
    diagnostic.note(firstEarlyEnd->last, "by the indentation, it should be closed after this");
    return;
  }
  diagnostic.note(firstEarlyEnd->opener, "by the indentation, the mistake is in this list");
  diagnostic.note(firstEarlyEnd->last, "which should be closed after this");
}

void Layout::explain(Diagnostic &diagnostic) const {
  if (runaway && runaway.offset < diagnostic.location.offset)
    diagnostic.note(runaway, "this string runs on past its line; does it lack a quote?");
  else if (diagnostic.cause == Cause::UnclosedList)
    explainUnclosedList(diagnostic);
  else if (diagnostic.cause == Cause::StrayCloser && prematureCloser)
    diagnostic.note(prematureCloser, "this ends a top-level form, though more of it follows")
        .replace(prematureCloser, "");
}

} // namespace lispc
