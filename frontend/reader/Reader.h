// Text to data, for every language and for `read`.
#pragma once

#include "frontend/reader/Form.h"
#include "frontend/reader/Layout.h"
#include "frontend/reader/Scanner.h"
#include "runtime/collections/NumericVectors.h"

namespace lispc {

/// How deep lists may nest in source. Data that a program reads is limited only by its stack.
inline constexpr size_t maximumSourceNesting = 10'000;

/// How many characters a number in source may have.
inline constexpr size_t longestNumberLiteral = 1'000'000;

/// How to read text that is known to be wrong.
struct Guesses {
  /// A list ends before a line that is indented no further than its parenthesis.
  bool followsIndentation = false;
  bool endsStringsWithLine = false;
};

class Reader {
public:
  Reader(const SourceFile &file, const SyntaxOptions &options, size_t start = 0,
         size_t end = SIZE_MAX)
      : options(options), scanner(file, start, options, end) {}
  Reader(Value port, const SyntaxOptions &options) : options(options), scanner(port, options) {}

  /// The next datum, or nothing at the end of the input. Raises a CompileError for bad text.
  std::optional<Form> read();

  /// Set and cleared by #!fold-case and #!no-fold-case.
  bool foldsCase = false;
  /// If set, it is told where each datum of the file stands.
  Layout *layout = nullptr;
  /// If set, with `layout`, bad text raises no error.
  const Guesses *guesses = nullptr;

private:
  enum class ItemKind : uint8_t { Datum, Closer, Dot, Comment, End };

  struct Item {
    ItemKind kind;
    /// For a closer, the character.
    Form form;
  };

  Item readItem();
  Item readItemOrComment();
  Item readElement(size_t opener);
  Item readString(char quote, size_t start);
  Form readDatumAfter(size_t prefixStart);
  Item datum(Value value, size_t start) const {
    return {ItemKind::Datum, {value, scanner.since(start)}};
  }

  Value readList(char closer, size_t start);
  Value readDottedTail(const Item &dot, bool hasElements, char closer, SourceLocation opener);
  void checkCloser(const Item &item, char closer, SourceLocation opener) const;
  Value readAbbreviation(const char *keyword, size_t start);
  Item readAtom(int firstByte, size_t start);
  void checkToken(size_t start) const;
  Value makePair(const Form &element);

  // These are in Mending.cpp.
  Item readItemOrGuess();
  Value guessDottedTail(size_t opener);

  Item readHashSyntax(size_t start);
  Item readHashToken(size_t start);
  void readDirective(size_t start);
  Value readCharacter(size_t start);
  Forms readElements(size_t start);
  Value readBytevector(size_t start);
  Value readNumericVector(const ElementKind &kind, size_t start);
  Value readLabel(size_t start);

  const SyntaxOptions &options;
  Scanner scanner;
  std::string token;
  size_t depth = 0;
  HeapMap<std::string_view, Value> labels;
};

/// All the data of a file from offset `start` on.
Forms readAll(const SourceFile &file, const SyntaxOptions &options, size_t start = 0,
              bool foldsCase = false);

/// As readAll, for a file that a person wrote. An error comes with its likely cause, and reading
/// goes on after it. Each is reported. If the diagnostics tolerate damage, the result has a guess
/// at the forms that were meant. Otherwise the last error is raised too.
Forms readProgram(const SourceFile &file, const SyntaxOptions &options, size_t start,
                  Diagnostics &diagnostics, bool foldsCase = false);

/// Whether more text could mend this error of the reader, as when a list is still open.
bool isIncompleteInput(const Diagnostic &diagnostic);

} // namespace lispc
