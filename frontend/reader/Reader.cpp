#include "frontend/reader/Reader.h"

#include "runtime/control/Program.h"
#include "runtime/numbers/NumberText.h"
#include "runtime/text/Unicode.h"

#include <cctype>

namespace lispc {
namespace {

constexpr DiagnosticKind misplacedDot{"misplaced-dot",
                                      "a dot must stand before the last element of a list"};
constexpr DiagnosticKind missingDatum{"missing-datum", "this needs a datum after it"};
constexpr DiagnosticKind unfinishedDatum{"unclosed-prefix", "the input ends after this"};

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
  depth = 0;
  const Item item = readItem();
  static constexpr DiagnosticKind strayCloser{"stray-parenthesis", "this '{}' closes nothing"};
  if (item.kind == ItemKind::Closer)
    raiseCompileError(item.form.location, strayCloser, {std::string(1, toIndex(item.form.datum))});
  if (item.kind == ItemKind::Dot)
    raiseCompileError(item.form.location, misplacedDot);
  return item.kind == ItemKind::End ? std::nullopt : std::optional(item.form);
}

Reader::Item Reader::readItem() {
  static constexpr DiagnosticKind tooDeep{"nesting-too-deep", "data nest more than {} deep here"};
  const bool isSource = scanner.sourceFile() != nullptr;
  if ((isSource && depth > maximumSourceNesting) || __builtin_frame_address(0) < stackLimit)
    raiseCompileError(scanner.since(scanner.offset()), tooDeep, {depth - 1});
  ++depth;
  Item item = readItemOrComment();
  while (item.kind == ItemKind::Comment)
    item = readItemOrComment();
  --depth;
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
    return datum(makeString(scanner.scanQuoted(static_cast<char>(byte), start)), start);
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
  Item item = readItem();
  for (; item.kind == ItemKind::Datum; item = readItem())
    builder.appendPair(makePair(item.form));
  Value tail = emptyList;
  if (item.kind == ItemKind::Dot)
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
  static constexpr DiagnosticKind unclosed{"unclosed-parenthesis", "this list has no closing '{}'"};
  static constexpr DiagnosticKind mismatched{"mismatched-parenthesis", "expected '{}' here"};
  if (item.kind == ItemKind::End)
    raiseCompileError(opener, unclosed, {std::string(1, closer)});
  if (item.form.datum != fixnum(closer))
    Diagnostic(item.form.location, mismatched, {std::string(1, closer)})
        .note(opener, "to close this list")
        .raise();
}

Value Reader::readAbbreviation(const char *keyword, size_t start) {
  const Form head(intern(keyword), scanner.since(start));
  ListBuilder builder;
  builder.appendPair(makePair(head));
  builder.appendPair(makePair(readDatumAfter(start)));
  return builder.finish();
}

Reader::Item Reader::readAtom(int firstByte, size_t start) {
  token.assign(1, static_cast<char>(firstByte));
  scanner.scanToken(token);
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
  return std::string_view(diagnostic.identifier).starts_with("unclosed-");
}

} // namespace lispc
