// The notations that start with #.
#include "frontend/reader/Reader.h"

#include "runtime/core/TypeSet.h"
#include "runtime/core/Utf8.h"
#include "runtime/numbers/NumberText.h"
#include "runtime/primitives/Functions.h"
#include "runtime/text/CharacterNames.h"
#include "runtime/text/Unicode.h"

#include <cctype>

namespace lispc {
namespace {

constexpr DiagnosticKind unknownSyntax{"unknown-hash-syntax", "unknown notation '{}'"};

/// Puts a labelled datum in the places where it refers to itself.
void replacePlaceholder(Value root, Value placeholder) {
  HeapSet<Value> visited;
  HeapVector<Value> pending{root};
  const auto visit = [&](Slot &place) {
    if (place == placeholder)
      place = root;
    else if (!isImmediate(place) && visited.insert(place).second)
      pending.push_back(place);
  };
  while (!pending.empty()) {
    const Value value = pending.back();
    pending.pop_back();
    if (value.is<Pair>()) {
      visit(value.as<Pair>().car);
      visit(value.as<Pair>().cdr);
    } else if (value.is<Vector>()) {
      for (Slot &element : value.as<Vector>().slots())
        visit(element);
    }
  }
}

/// The token with its long runs of digits shortened. If that parses as a number, the original
/// failed only by its size.
std::string withShortDigitRuns(std::string_view token) {
  std::string shortened;
  for (const char byte : token) {
    if (std::isdigit(static_cast<uint8_t>(byte)) == 0 || shortened.empty() ||
        std::isdigit(static_cast<uint8_t>(shortened.back())) == 0)
      shortened += byte;
    else
      shortened.back() = std::max(shortened.back(), byte);
  }
  return shortened;
}

bool suits(CType type, Value element) {
  if (isFloating(type))
    return hasType(element, types::Real);
  const auto [lowest, highest] = boundsOf(type);
  return hasType(element, types::ExactInteger) &&
         isTrue(primitives::isLessOrEqual(lowest, element)) &&
         isTrue(primitives::isLessOrEqual(element, highest));
}

} // namespace

Reader::Item Reader::readHashSyntax(size_t start) {
  if (scanner.take('(')) {
    HeapVector<Value> elements;
    for (const Form &element : readElements(start))
      elements.push_back(element.datum);
    return datum(makeVector(elements), start);
  }
  if (scanner.take('\\'))
    return datum(readCharacter(start), start);
  if (scanner.take('\''))
    return datum(readAbbreviation("syntax", start), start);
  if (scanner.take('`'))
    return datum(readAbbreviation("quasisyntax", start), start);
  if (scanner.take(','))
    return datum(readAbbreviation(scanner.take('@') ? "unsyntax-splicing" : "unsyntax", start),
                 start);
  if (std::isdigit(scanner.peek()) != 0)
    return datum(readLabel(start), start);
  if (scanner.take('|'))
    scanner.skipBlockComment(start);
  else if (scanner.take(';'))
    readDatumAfter(start);
  else if (scanner.take('!'))
    readDirective(start);
  else
    return readHashToken(start);
  return {ItemKind::Comment, {}};
}

Reader::Item Reader::readHashToken(size_t start) {
  token = "#";
  scanner.scanToken(token);
  const std::string folded = foldCase(token);
  if (folded == "#t" || folded == "#true")
    return datum(trueValue, start);
  if (folded == "#f" || folded == "#false")
    return datum(falseValue, start);
  if (folded == "#u8" && scanner.take('('))
    return datum(readBytevector(start), start);
  for (const ElementKind &kind : elementKinds)
    if (folded.substr(1) == kind.tag && scanner.take('('))
      return datum(readNumericVector(kind, start), start);
  checkToken(start);
  const Value number = parseNumber(token);
  static constexpr DiagnosticKind tooLarge{
      "number-too-large", "the exponent of an exact number may be at most {}, of either sign"};
  if (!isTrue(number) && isTrue(parseNumber(withShortDigitRuns(token))))
    raiseCompileError(scanner.since(start), tooLarge, {size_t{maximumExactExponent}});
  if (!isTrue(number))
    raiseCompileError(scanner.since(start), unknownSyntax, {token});
  return datum(number, start);
}

void Reader::readDirective(size_t start) {
  token = "#!";
  scanner.scanToken(token);
  if (token != "#!fold-case" && token != "#!no-fold-case")
    raiseCompileError(scanner.since(start), unknownSyntax, {token});
  foldsCase = token == "#!fold-case";
}

Value Reader::readCharacter(size_t start) {
  static constexpr DiagnosticKind unknown{"unknown-character", "unknown character '#\\{}'"};
  token.clear();
  if (scanner.peek() == Scanner::endOfInput)
    raiseCompileError(scanner.since(start), unknown, {token});
  token += static_cast<char>(scanner.next());
  scanner.scanToken(token);
  std::string_view rest = token;
  const char32_t first = takeCharacter(rest);
  if (rest.empty())
    return character(first);
  std::optional<char32_t> code = characterNamed(foldsCase ? foldCase(token) : token);
  if (!code && (first == 'x' || first == 'X'))
    code = parseCharacterCode(rest);
  if (!code)
    raiseCompileError(scanner.since(start), unknown, {token});
  return character(*code);
}

Forms Reader::readElements(size_t start) {
  const Value list = readList(')', start);
  return Form(list, scanner.since(start)).elements();
}

Value Reader::readBytevector(size_t start) {
  static constexpr DiagnosticKind notByte{"not-a-byte", "expected a byte from 0 to 255, got {}"};
  std::vector<uint8_t> bytes;
  for (const Form &element : readElements(start)) {
    if (!isFixnum(element.datum) || toIndex(element.datum) > UINT8_MAX)
      raiseCompileError(element.location, notByte, {element.datum});
    bytes.push_back(toIndex(element.datum));
  }
  return makeBytevector(bytes);
}

Value Reader::readNumericVector(const ElementKind &kind, size_t start) {
  static constexpr DiagnosticKind unfit{"not-an-element", "a vector of {} cannot hold {}"};
  HeapVector<Value> numbers;
  for (const Form &element : readElements(start)) {
    if (!suits(kind.type, element.datum))
      raiseCompileError(element.location, unfit, {kind.tag, element.datum});
    numbers.push_back(isFloating(kind.type) ? primitives::toFlonum(element.datum) : element.datum);
  }
  return makeNumericVector(kind.type, numbers);
}

// #1=datum and #1#
Value Reader::readLabel(size_t start) {
  static constexpr DiagnosticKind badLabel{"bad-datum-label", "the label #{} stands for no datum"};
  std::string digits;
  while (std::isdigit(scanner.peek()) != 0)
    digits += static_cast<char>(scanner.next());
  if (scanner.take('#') && labels.contains(digits))
    return labels.at(digits);
  if (!scanner.take('='))
    raiseCompileError(scanner.since(start), badLabel, {digits});
  const std::string_view label = copyToHeap(digits);
  const Value placeholder = makeBox(unspecified);
  labels[label] = placeholder;
  const Value value = readDatumAfter(start).datum;
  if (value == placeholder)
    raiseCompileError(scanner.since(start), badLabel, {digits});
  replacePlaceholder(value, placeholder);
  for (auto &entry : labels)
    if (entry.second == placeholder)
      entry.second = value;
  return value;
}

} // namespace lispc
