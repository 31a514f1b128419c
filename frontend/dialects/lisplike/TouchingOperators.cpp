#include "frontend/dialects/lisplike/TouchingOperators.h"

#include "frontend/dialects/common/Numerals.h"
#include "frontend/dialects/common/Translator.h"
#include "frontend/expander/Expander.h"

#include <cmath>

namespace lispc::lisplike {
namespace {

/// The list, in which `name` and `operand` take the place of the head.
Form withHeadSplit(const Form &list, std::string_view name, Value operand) {
  const SourceLocation whole = list.first().location;
  SourceLocation start = whole;
  SourceLocation rest = whole;
  if (whole.length > name.size()) {
    start.length = name.size();
    rest.offset += start.length;
    rest.length -= start.length;
  }
  return makeForm(list.location, {{intern(name), start}, {operand, rest}}, cdr(list.datum));
}

} // namespace

Value parseAtom(std::string_view token) {
  return token == "true" || token == "false" ? boolean(token == "true")
                                             : parseDoubleOrSymbol(token);
}

Value parseAtomKeepingPlus(std::string_view token) {
  return token.starts_with('+') ? intern(token) : parseAtom(token);
}

TouchingOperators::TouchingOperators(FormSpan program, std::vector<std::string_view> keywords,
                                     Environment &environment)
    : keywords(std::move(keywords)), environment(environment) {
  for (const Form &form : program)
    collectBoundNames(form);
}

void TouchingOperators::collectBoundNames(const Form &form) {
  if (!form.isPair())
    return;
  const NestingGuard guard(form.location);
  const Forms parts = form.elements();
  const std::string_view head = headName(form);
  if (parts.size() > 1 && head == "set")
    boundNames.insert(parts[1].datum);
  if (parts.size() > 1 && head == "define")
    for (const Value name : ListElements(parts[1].datum))
      boundNames.insert(name);
  for (const Form &part : parts)
    collectBoundNames(part);
}

Form TouchingOperators::separate(const Form &form) const {
  if (!form.isPair())
    return form;
  const Value head = car(form.datum);
  // Alone in its parentheses, a negative number is a literal.
  if (isFlonum(head) && std::signbit(flonumValue(head)) && form.rest().isPair())
    return withHeadSplit(form, "-", flonum(-flonumValue(head)));
  const bool isFreeName =
      head.is<Symbol>() && !boundNames.contains(head) && environment.findHere(head) == nullptr;
  return isFreeName ? separateName(form) : form;
}

/// Takes the longest operator that starts the name.
Form TouchingOperators::separateName(const Form &list) const {
  const std::string_view name = headName(list);
  std::string_view start = name.substr(0, name.find_first_not_of(operatorCharacters));
  if (start.size() == name.size())
    return list;
  while (!start.empty() && std::ranges::count(keywords, start) == 0)
    start.remove_suffix(1);
  return start.empty() ? list : withHeadSplit(list, start, parseAtom(name.substr(start.size())));
}

} // namespace lispc::lisplike
