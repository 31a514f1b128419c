#include "runtime/io/Printer.h"

#include "runtime/collections/NumericVectors.h"
#include "runtime/control/Call.h"
#include "runtime/control/Error.h"
#include "runtime/core/Objects.h"
#include "runtime/core/Override.h"
#include "runtime/core/Utf8.h"
#include "runtime/io/Escapes.h"
#include "runtime/io/Labels.h"
#include "runtime/io/Port.h"
#include "runtime/numbers/NumberText.h"
#include "runtime/text/Strings.h"

#include <charconv>

namespace lispc {
namespace {

std::string_view specialName(Value value) {
  switch (value.bits) {
  case falseValue.bits:
    return "#f";
  case trueValue.bits:
    return "#t";
  case emptyList.bits:
    return "()";
  case endOfFile.bits:
    return "#<eof>";
  case unbound.bits:
    return "#<unbound>";
  case multipleValues.bits:
    return "#<multiple values>";
  default:
    return "#<unspecified>";
  }
}

/// Record types are often called <point>, and their instances show as #<point ...>.
std::string_view withoutAngleBrackets(std::string_view name) {
  const bool hasBrackets = name.size() > 2 && name.front() == '<' && name.back() == '>';
  return hasBrackets ? name.substr(1, name.size() - 2) : name;
}

/// The way from the root to a value. It notices a cycle that another thread has made since the
/// labels were chosen, by Brent's test.
struct Path {
  Path through(Value value) const {
    if (threading == nullptr)
      return *this;
    if (value == saved && depth > 0)
      raiseError("write", "the data is circular, and has no label for that");
    return {std::has_single_bit(depth + 1) ? value : saved, depth + 1};
  }

  Value saved;
  size_t depth;
};

class Printer {
public:
  Printer(PrintMode mode, size_t limit, Table *labels)
      : isDisplay(mode == PrintMode::Display), limit(limit), labels(labels) {}

  void print(Value value) {
    if (isFull() || printLabel(value))
      return;
    const Override outer(path, path.through(value));
    if (value.is<Pair>())
      printList(value);
    else if (value.is<Vector>())
      printVector(value.as<Vector>());
    else if (value.is<Record>())
      printRecord(value.as<Record>());
    else if (value.is<Table>())
      printTable(value.as<Table>());
    else if (value.is<Box>())
      printBox(value.as<Box>());
    else if (value.is<Error>())
      printError(value.as<Error>());
    else
      printAtom(value);
  }

  std::string finish() {
    if (isFull()) {
      size_t size = limit;
      while (size > 0 && (text[size] & 0xC0) == 0x80) // Never cut inside a character.
        --size;
      text.resize(size);
      text += "...";
    }
    return std::move(text);
  }

private:
  bool isFull() const { return text.size() > limit; }

  Table::Entry *labelOf(Value value) const {
    return labels != nullptr ? labels->find(value) : nullptr;
  }

  /// True if the label stands for the whole value, which has been printed before.
  bool printLabel(Value value) {
    Table::Entry *label = labelOf(value);
    if (label == nullptr)
      return false;
    const bool isReference = isTrue(label->value);
    if (!isReference)
      label->value = fixnum(labelCount++);
    text += '#';
    printInteger(fixnumValue(label->value));
    text += isReference ? '#' : '=';
    return isReference;
  }

  void printList(Value list) {
    text += '(';
    print(car(list));
    Value rest = cdr(list);
    for (; rest.is<Pair>() && labelOf(rest) == nullptr && !isFull(); rest = cdr(rest)) {
      path = path.through(rest);
      printAfter(" ", car(rest));
    }
    if (rest != emptyList)
      printAfter(" . ", rest);
    text += ')';
  }

  void printAfter(std::string_view prefix, Value value) {
    if (isFull())
      return;
    text += prefix;
    print(value);
  }

  void printVector(Vector &vector) {
    text += "#(";
    for (size_t index = 0; index < vector.size(); ++index)
      printAfter(index == 0 ? "" : " ", vector.data()[index]);
    text += ')';
  }

  void printRecord(Record &record) {
    const std::span<const Value> names = record.type.as<Vector>().elements();
    const std::string_view name = symbolName(names.front());
    text += "#<";
    if (isPrivate(record)) {
      text.append(name.substr(1)).push_back('>');
      return;
    }
    text += withoutAngleBrackets(name);
    for (size_t index = 1; index < names.size(); ++index) {
      printAfter(" ", names[index]);
      printAfter(": ", record.fields()[index - 1]);
    }
    text += '>';
  }

  void printTable(const Table &table) {
    text += "#<table";
    table.forEach([&](Value key, Value value) {
      printAfter(" ", key);
      printAfter(": ", value);
    });
    text += '>';
  }

  void printBox(const Box &box) {
    printAfter("#<box ", box.content);
    text += '>';
  }

  void printError(const Error &error) {
    text += "#<error";
    if (!error.catchTag.is<Symbol>() || symbolName(error.catchTag) != "error") {
      printAfter(" ", error.catchTag);
      text += ':';
    }
    printAfter(" ", error.message);
    if (error.irritants != emptyList)
      printAfter(" ", error.irritants);
    text += '>';
  }

  // Out of line, to keep the frames of the recursion small.
  [[gnu::noinline]] void printAtom(Value value) {
    if (isFixnum(value))
      printInteger(fixnumValue(value));
    else if (value.is<Symbol>())
      printSymbol(symbolName(value));
    else if (value.is<String>())
      printString(charactersOf(value).substr(0, limit == SIZE_MAX ? limit : limit + 1));
    else if (isCharacter(value))
      printCharacter(characterValue(value));
    else if (value.hasTag(Tag::Special))
      text += specialName(value);
    else if (value.is<Bytevector>())
      printBytevector(value.as<Bytevector>());
    else if (value.is<NumericVector>())
      printNumericVector(value.as<NumericVector>());
    else if (value.is<Procedure>())
      printProcedure(describeProcedure(value));
    else if (value.is<Port>())
      printPort(value.as<Port>());
    else if (value.is<Opaque>())
      text += "#<opaque>";
    else
      text += formatNumber(value);
  }

  [[gnu::noinline]] void printInteger(int64_t number) {
    char digits[24];
    text.append(digits, std::to_chars(digits, std::end(digits), number).ptr - digits);
  }

  void printSymbol(std::string_view name) {
    if (isDisplay)
      text += name;
    else
      appendSymbolLiteral(text, name);
  }

  void printString(std::u32string_view characters) {
    if (!isDisplay) {
      appendStringLiteral(text, characters);
      return;
    }
    for (const char32_t code : characters)
      appendUtf8(text, code);
  }

  void printCharacter(char32_t code) {
    if (isDisplay)
      appendUtf8(text, code);
    else
      appendCharacterLiteral(text, code);
  }

  void printBytevector(Bytevector &bytes) {
    text += "#u8(";
    for (size_t index = 0; index < bytes.size(); ++index)
      printAfter(index == 0 ? "" : " ", fixnum(bytes.data()[index]));
    text += ')';
  }

  void printNumericVector(const NumericVector &vector) {
    const auto [tag, type] = kindOf(vector);
    const std::span<const uint8_t> bytes = vector.bytes.as<Bytevector>().elements();
    text.append("#").append(tag).append("(");
    for (size_t offset = 0; offset < bytes.size() && !isFull(); offset += sizeOf(type)) {
      text += offset == 0 ? "" : " ";
      const uint64_t word = loadCWord(type, &bytes[offset]);
      if (isFloating(type))
        text += formatNumber(flonum(widenFloating(type, word)));
      else if (isSigned(type))
        printInteger(static_cast<int64_t>(widenInteger(type, word)));
      else
        text += std::to_string(word);
    }
    text += ')';
  }

  void printProcedure(const ProcedureInfo &procedure) {
    text += "#<procedure";
    closeWithName(procedure.name);
  }

  void printPort(const Port &port) {
    text += loadShared(port.isOpen) ? "#<" : "#<closed ";
    if ((port.abilities & (ReadsText | WritesText)) == 0)
      text += "binary ";
    text += port.isInput() ? "input port" : "output port";
    closeWithName(port.name);
  }

  void closeWithName(const char *name) {
    if (name != nullptr && *name != '\0') {
      text += ' ';
      text += name;
    }
    text += '>';
  }

  std::string text;
  Path path{};
  bool isDisplay;
  size_t limit;
  /// Maps each object that needs a label to its number, or to #f until it has been printed.
  Table *labels;
  int64_t labelCount = 0;
};

} // namespace

std::string toText(Value value, PrintMode mode, size_t limit) {
  Printer printer(mode, limit, findObjectsToLabel(value, mode, limit));
  printer.print(value);
  keepAlive(value);
  return printer.finish();
}

} // namespace lispc
