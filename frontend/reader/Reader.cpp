#include "frontend/reader/Reader.h"

#include "runtime/core/Mutator.h"
#include "runtime/core/Override.h"
#include "runtime/numbers/NumberText.h"
#include "runtime/text/Unicode.h"

#include <cctype>

namespace lispc {
namespace {

constexpr DiagnosticKind misplacedDot{"misplaced-dot",
                                      "a dot must stand before the last element of a list"};
constexpr DiagnosticKind missingDatum{"missing-datum", "this needs a datum after it"};
constexpr DiagnosticKind unfinishedDatum{"unclosed-prefix", "the input ends after this",
                                         Cause::UnclosedPrefix};

bool contains(std::string_view characters, int byte) {
  return characters.find(static_cast<char>(byte)) != std::string_view::npos;
}

/// 0x1F and 0b101, with an optional sign.
Value parsePrefixedInteger(std::string_view token) {
  const std::string_view sign = token.substr(0, contains("+-", token[0]) ? 1 : 0);
  const std::string_view body = token.substr(sign.size());
  const bool isHexadecimal = body.starts_with("0x");
  if (!(isHexadecimal || body.starts_with("0b")) ||
      body.find_first_not_of("0123456789abcdefABCDEF", 2) != std::string_view::npos)
    return falseValue;
  return parseNumber(std::string(sign).append(body.substr(2)), isHexadecimal ? 16 : 2);
}

} // namespace

Value parseLispAtom(std::string_view token) {
  if (!contains("0123456789+-.", token[0]))
    return intern(token);
  if (const Value number = parseNumber(token); isTrue(number))
    return number;
  const Value number = parsePrefixedInteger(token);
  return isTrue(number) ? number : intern(token);
}

std::optional<Form> Reader::read() {
  labels.clear();
  if (layout != nullptr) {
    const size_t end = scanner.offset();
    scanner.skipBlanks();
    layout->noteTopLevel(end, scanner.offset());
  }
  Item item = readItem();
  while (guesses != nullptr && (item.kind == ItemKind::Closer || item.kind == ItemKind::Dot))
    item = readItem();
  static constexpr DiagnosticKind strayCloser{"stray-parenthesis", "this '{}' closes nothing",
                                              Cause::StrayCloser};
  if (item.kind == ItemKind::Closer)
    Diagnostic(item.form.location, strayCloser, {std::string(1, toIndex(item.form.datum))})
        .replace(item.form.location, "")
        .raise();
  if (item.kind == ItemKind::Dot)
    raiseCompileError(item.form.location, misplacedDot);
  return item.kind == ItemKind::End ? std::nullopt : std::optional(item.form);
}

Reader::Item Reader::readItem() {
  static constexpr DiagnosticKind tooDeep{"nesting-too-deep", "the data nest {}",
                                          Cause::NestingLimit};
  if (scanner.sourceFile() != nullptr && depth > maximumSourceNesting)
    raiseCompileError(scanner.since(scanner.offset()), tooDeep,
                      {"more than " + std::to_string(maximumSourceNesting) + " deep here"});
  if (__builtin_frame_address(0) < mutator->stack.limit)
    raiseCompileError(scanner.since(scanner.offset()), tooDeep,
                      {"too deeply for the stack; LISPC_STACK_LIMIT sets its size"});
  const Override deeper(depth, depth + 1);
  Item item{ItemKind::Comment, {}};
  while (item.kind == ItemKind::Comment)
    item = guesses != nullptr ? readItemOrGuess() : readItemOrComment();
  return item;
}

Reader::Item Reader::readItemOrComment() {
  scanner.skipBlanks();
  const size_t start = scanner.offset();
  const int byte = scanner.next();
  if (byte == Scanner::endOfInput)
    return {ItemKind::End, {}};
  if (byte == '(' || (byte == '[' && options.squareBrackets))
    return datum(readList(byte == '(' ? ')' : ']', start), start);
  if (byte == ')' || (byte == ']' && options.squareBrackets))
    return {ItemKind::Closer, {fixnum(byte), scanner.since(start)}};
  if (std::isalnum(byte) != 0)
    return readAtom(byte, start);
  if (contains(options.stringQuotes, byte))
    return readString(static_cast<char>(byte), start);
  if (byte == '|' && options.barSymbols)
    return datum(intern(scanner.scanQuoted('|', start)), start);
  if (contains(options.quotePrefixes, byte))
    return datum(readAbbreviation("quote", start), start);
  if (byte == '`' && options.quasiquotation)
    return datum(readAbbreviation("quasiquote", start), start);
  if (byte == ',' && options.quasiquotation)
    return datum(readAbbreviation(scanner.take('@') ? "unquote-splicing" : "unquote", start),
                 start);
  if (byte == '#' && options.hashSyntax)
    return readHashSyntax(start);
  return readAtom(byte, start);
}

Reader::Item Reader::readElement(size_t opener) {
  if (layout != nullptr) {
    const size_t end = scanner.offset();
    scanner.skipBlanks();
    layout->noteElement(opener, end, scanner.offset());
    if (guesses != nullptr && guesses->followsIndentation && layout->hasLeft(opener))
      return {ItemKind::End, {}};
  }
  return readItem();
}

Reader::Item Reader::readString(char quote, size_t start) {
  const Value string = makeStringKeepingBytes(scanner.scanQuoted(quote, start));
  if (layout != nullptr)
    layout->noteString(start, scanner.offset());
  return datum(string, start);
}

Form Reader::readDatumAfter(size_t prefixStart) {
  const SourceLocation prefix = scanner.since(prefixStart);
  const Item item = readItem();
  if (item.kind != ItemKind::Datum)
    raiseCompileError(prefix, item.kind == ItemKind::End ? unfinishedDatum : missingDatum);
  return item.form;
}

Value Reader::makePair(const Form &element) {
  return scanner.sourceFile() != nullptr ? makeLocatedPair(element, emptyList)
                                         : cons(element.datum, emptyList);
}

Value Reader::readList(char closer, size_t start) {
  const SourceLocation opener = scanner.since(start);
  ListBuilder builder;
  Item item = readElement(start);
  for (; item.kind == ItemKind::Datum; item = readElement(start))
    builder.appendPair(makePair(item.form));
  Value tail = emptyList;
  if (guesses != nullptr)
    tail = item.kind == ItemKind::Dot ? guessDottedTail(start) : emptyList;
  else if (item.kind == ItemKind::Dot)
    tail = readDottedTail(item, !builder.isEmpty(), closer, opener);
  else
    checkCloser(item, closer, opener);
  const Value list = builder.finish(tail);
  if (!builder.isEmpty() && scanner.sourceFile() != nullptr)
    setListLocation(list, scanner.since(start));
  return list;
}

Value Reader::readDottedTail(const Item &dot, bool hasElements, char closer,
                             SourceLocation opener) {
  const Item tail = readItem();
  if (tail.kind == ItemKind::End)
    checkCloser(tail, closer, opener);
  if (!hasElements || tail.kind != ItemKind::Datum)
    raiseCompileError(dot.form.location, misplacedDot);
  const Item after = readItem();
  if (after.kind == ItemKind::Datum || after.kind == ItemKind::Dot)
    raiseCompileError(dot.form.location, misplacedDot);
  checkCloser(after, closer, opener);
  return tail.form.datum;
}

void Reader::checkCloser(const Item &item, char closer, SourceLocation opener) const {
  static constexpr DiagnosticKind unclosed{"unclosed-parenthesis", "this list has no closing '{}'",
                                           Cause::UnclosedList};
  static constexpr DiagnosticKind mismatched{"mismatched-parenthesis", "expected '{}' here"};
  if (item.kind == ItemKind::End)
    raiseCompileError(opener, unclosed, {std::string(1, closer)});
  if (item.form.datum != fixnum(closer))
    Diagnostic(item.form.location, mismatched, {std::string(1, closer)})
        .note(opener, "to close this list")
        .replace(item.form.location, std::string(1, closer))
        .raise();
}

Value Reader::readAbbreviation(const char *keyword, size_t start) {
  const Form head(intern(keyword), scanner.since(start));
  ListBuilder builder;
  builder.appendPair(makePair(head));
  builder.appendPair(makePair(readDatumAfter(start)));
  return builder.finish();
}

/// Only source is checked. To `read`, such tokens are data like any other.
void Reader::checkToken(size_t start) const {
  static constexpr DiagnosticKind typographic{
      "typographic-quote", "{} is a typographic quote; write a plain \" or ' in its place"};
  static constexpr DiagnosticKind tooLong{"number-too-long",
                                          "a number may have at most {} characters"};
  const SourceFile *file = scanner.sourceFile();
  if (file == nullptr)
    return;
  if (token[0] == '\xE2' && !options.stringQuotes.empty() && startsWithTypographicQuote(token)) {
    const SourceLocation quote = file->locate(start, start + typographicQuoteBytes);
    const bool isSingle = token.starts_with("‘") || token.starts_with("’");
    Diagnostic(quote, typographic, {token.substr(0, typographicQuoteBytes)})
        .replace(quote, isSingle ? "'" : "\"")
        .raise();
  }
  if (token.size() > longestNumberLiteral && contains("0123456789+-.#", token[0]))
    raiseCompileError(scanner.since(start), tooLong, {longestNumberLiteral});
}

Reader::Item Reader::readAtom(int firstByte, size_t start) {
  token.assign(1, static_cast<char>(firstByte));
  scanner.scanToken(token);
  checkToken(start);
  if (token == "." && options.dottedPairs)
    return {ItemKind::Dot, {unspecified, scanner.since(start)}};
  if (foldsCase)
    token = foldCase(token);
  return datum(options.parseAtom(token), start);
}

Forms readAll(const SourceFile &file, const SyntaxOptions &options, size_t start, bool foldsCase) {
  Reader reader(file, options, start);
  reader.foldsCase = foldsCase;
  Forms forms;
  while (const std::optional<Form> form = reader.read())
    forms.push_back(*form);
  return forms;
}

bool isIncompleteInput(const Diagnostic &diagnostic) {
  const Cause cause = diagnostic.cause;
  return cause == Cause::UnclosedList || cause == Cause::UnclosedString ||
         cause == Cause::UnclosedComment || cause == Cause::UnclosedPrefix;
}

} // namespace lispc
