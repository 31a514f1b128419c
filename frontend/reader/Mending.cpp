// Going on after an error in the text, so that one mistake does not hide the rest of a file.
//
// The top-level form with the error is read again, up to the next line that starts with a
// parenthesis, by a reader that guesses where it would otherwise fail. The guess serves to find
// what the form defines. It is marked as damaged, so nothing more is reported about it.
#include "frontend/reader/Reader.h"

#include "runtime/core/Override.h"

#include <algorithm>

namespace lispc {
namespace {

constexpr std::string_view unindentedList = "\n(";

class ProgramReader {
public:
  ProgramReader(const SourceFile &file, const SyntaxOptions &options, Diagnostics &diagnostics)
      : file(file), options(options), diagnostics(diagnostics) {}

  Forms read(size_t start) {
    while (start < file.text.size() && !(failure && diagnostics.isFull()))
      start = readPastError(start);
    if (failure && !diagnostics.toleratesDamage)
      failure->raise();
    return forms;
  }

  bool foldsCase = false;

private:
  /// Returns where to go on.
  size_t readPastError(size_t start) {
    Layout layout(file, start);
    Reader reader(file, options, start);
    reader.layout = &layout;
    reader.foldsCase = foldsCase;
    try {
      while (const std::optional<Form> form = reader.read())
        forms.push_back(*form);
      return file.text.size();
    } catch (CompileError &error) {
      foldsCase = reader.foldsCase;
      layout.explain(error.diagnostic);
      return recover(error.diagnostic, layout, start);
    }
  }

  size_t recover(const Diagnostic &error, const Layout &layout, size_t start) {
    if (!isUnreliable)
      diagnostics.report(*(failure = error));
    const bool lacksQuote = layout.runawayString() || error.cause == Cause::UnclosedString;
    size_t begin = layout.unindentedForm();
    if (const SourceLocation string = layout.runawayString())
      begin = std::max(start, file.text.rfind(unindentedList, string.offset) + 1);
    const bool hidesTheRest =
        error.cause == Cause::UnclosedComment || error.cause == Cause::NestingLimit;
    const size_t last = lacksQuote ? begin : std::max<size_t>(begin, error.location.offset);
    const size_t end = hidesTheRest ? file.text.size() : endOfFormAt(std::max(last, start + 1));

    isUnreliable |= lacksQuote;
    diagnostics.markDamaged(file.locate(begin, isUnreliable ? file.text.size() : end));
    std::erase_if(forms, [&](const Form &form) { return form.location.offset >= begin; });
    if (error.cause != Cause::NestingLimit)
      readGuessing(begin, end,
                   {.followsIndentation = lacksQuote || error.cause == Cause::UnclosedList,
                    .endsStringsWithLine = lacksQuote});
    return ++errorCount < mostErrors ? end : file.text.size();
  }

  size_t endOfFormAt(size_t offset) const {
    return std::min(file.text.find(unindentedList, offset), file.text.size());
  }

  void readGuessing(size_t begin, size_t end, const Guesses &guesses) {
    Layout layout(file, begin);
    Reader reader(file, options, begin, end);
    reader.layout = &layout;
    reader.guesses = &guesses;
    reader.foldsCase = foldsCase;
    while (const std::optional<Form> form = reader.read())
      forms.push_back(*form);
  }

  /// Finding an error may take a pass over the rest of the file.
  static constexpr size_t mostErrors = 100;

  const SourceFile &file;
  const SyntaxOptions &options;
  Diagnostics &diagnostics;
  Forms forms;
  std::optional<Diagnostic> failure;
  size_t errorCount = 0;
  /// After a missing quote, code may pass for strings and strings for code. Further errors would
  /// then mean nothing.
  bool isUnreliable = false;
};

} // namespace

Forms readProgram(const SourceFile &file, const SyntaxOptions &options, size_t start,
                  Diagnostics &diagnostics, bool foldsCase) {
  ProgramReader reader(file, options, diagnostics);
  reader.foldsCase = foldsCase;
  return reader.read(start);
}

/// Bad text becomes a constant.
Reader::Item Reader::readItemOrGuess() {
  scanner.skipBlanks();
  const size_t start = scanner.offset();
  const auto first = static_cast<char>(scanner.peek());
  const bool isString = options.stringQuotes.find(first) != std::string_view::npos;
  const std::string_view text = scanner.sourceFile()->text;
  const size_t end = isString && guesses->endsStringsWithLine ? text.find('\n', start) : SIZE_MAX;
  const Override limit(scanner.end, std::min(scanner.end, end));
  try {
    return readItemOrComment();
  } catch (const CompileError &) {
    if (isString)
      scanner.skipQuoted(first);
    return datum(unspecified, start);
  }
}

/// Takes the first datum after a dot, if there is one, and drops any others.
Value Reader::guessDottedTail(size_t opener) {
  Item item = readElement(opener);
  const Value tail = item.kind == ItemKind::Datum ? item.form.datum : emptyList;
  while (item.kind == ItemKind::Datum || item.kind == ItemKind::Dot)
    item = readElement(opener);
  return tail;
}

} // namespace lispc
