#include "frontend/core/Pretty.h"

#include "runtime/io/Printer.h"

#include <algorithm>

namespace lispc {
namespace {

constexpr size_t lineWidth = 100;
// Deeper code is indented no further, which keeps the text linear in size.
constexpr size_t deepestIndentation = 120;

bool isQuotation(Value form) { return listLength(form) == 2 && car(form) == intern("quote"); }

bool isCompound(Value form) { return listLength(form) > 0 && !isQuotation(form); }

std::string atomText(Value form) {
  return isQuotation(form) ? "'" + toText(car(cdr(form))) : toText(form);
}

/// Appends the form on one line, and gives up as soon as `text` is longer than `limit`.
bool appendFlat(std::string &text, Value form, size_t limit) {
  if (!isCompound(form))
    return text.append(atomText(form)).size() <= limit;
  char separator = '(';
  for (const Value element : ListElements(form)) {
    text += std::exchange(separator, ' ');
    if (text.size() > limit || !appendFlat(text, element, limit))
      return false;
  }
  return text.append(")").size() <= limit;
}

/// Whether the first operand is a heading, which stays on the keyword's line above a body.
bool hasHeading(Value keyword) {
  constexpr std::string_view keywords[] = {"define", "lambda", "let",  "set!",  "function",
                                           "entry",  "label",  "bind", "clause"};
  return std::ranges::find(keywords, symbolName(keyword)) != std::end(keywords);
}

class PrettyPrinter {
public:
  void print(Value form) {
    const size_t column = text.size() - lineStart;
    std::string flat;
    if (appendFlat(flat, form, lineWidth - std::min(column, lineWidth)) || !isCompound(form))
      text += flat;
    else
      printBroken(form, column);
  }

  std::string text;

private:
  void printBroken(Value form, size_t column) {
    const Value head = car(form);
    Value rest = cdr(form);
    size_t indentation = column + (head.is<Symbol>() ? 2 : 1);
    text += '(';
    print(head);
    if (head.is<Symbol>() && rest.is<Pair>() && (hasHeading(head) || head == intern("if"))) {
      indentation += hasHeading(head) ? 0 : 2;
      text += ' ';
      print(car(rest));
      rest = cdr(rest);
    }
    for (const Value element : ListElements(rest)) {
      text += '\n';
      lineStart = text.size();
      text.append(std::min(indentation, deepestIndentation), ' ');
      print(element);
    }
    text += ')';
  }

  size_t lineStart = 0;
};

} // namespace

std::string prettyPrint(Value form) {
  PrettyPrinter printer;
  printer.print(form);
  return printer.text + "\n";
}

Value quoteIfNeeded(Value constant) {
  if (constant.is<Symbol>() || constant.is<Pair>() || constant == emptyList)
    return keywordForm("quote", {constant});
  return constant;
}

Value withRestParameter(Value parameters, bool hasRest) {
  if (!hasRest)
    return parameters;
  if (cdr(parameters) == emptyList)
    return car(parameters);
  return cons(car(parameters), withRestParameter(cdr(parameters), hasRest));
}

Value UniqueNames::nameOf(const void *thing, Value symbol) {
  const std::string_view name = symbolName(symbol);
  const auto [entry, isNew] = names.try_emplace(thing, intern(name));
  if (!isNew)
    return entry->second;
  if (const size_t count = ++uses[entry->second]; count > 1)
    entry->second = intern(std::string(name) + "." + std::to_string(count));
  return entry->second;
}

} // namespace lispc
