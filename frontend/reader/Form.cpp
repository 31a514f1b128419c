#include "frontend/reader/Form.h"

#include "frontend/source/Diagnostics.h"

#include <gc/gc.h>

#include <utility>

namespace lispc {
namespace {

struct LocatedPair : Pair {
  SourceLocation element;
  SourceLocation list;
};

// Tells a located pair from a plain one by its size, which the collector knows. So plain pairs need
// no mark.
LocatedPair *asLocatedPair(Value value) {
  if (!value.is<Pair>())
    return nullptr;
  Pair *pair = &value.as<Pair>();
  const bool isLocated = GC_is_heap_ptr(pair) != 0 && GC_size(pair) == sizeof(LocatedPair);
  return isLocated ? static_cast<LocatedPair *>(pair) : nullptr;
}

[[noreturn]] void raiseNotList(const Form &form) {
  static constexpr DiagnosticKind notList{"not-a-list", "expected a list here, got {}"};
  raiseCompileError(form.location, notList, {form.datum});
}

} // namespace

Form Form::first() const {
  if (!isPair())
    raiseNotList(*this);
  const LocatedPair *pair = asLocatedPair(datum);
  if (pair != nullptr && pair->element)
    return {pair->car, pair->element};
  return locate(car(datum), location);
}

Form Form::rest() const {
  if (!isPair())
    raiseNotList(*this);
  return {cdr(datum), location};
}

Forms Form::elements() const {
  const int64_t length = listLength(datum);
  if (length < 0)
    raiseNotList(*this);
  Forms forms;
  forms.reserve(length);
  for (Form remaining = *this; std::cmp_less(forms.size(), length); remaining = remaining.rest())
    forms.push_back(remaining.first());
  return forms;
}

size_t Form::countPairs() const {
  const ListSpine spine = spineOf(datum);
  static constexpr DiagnosticKind circular{"circular-form",
                                           "this list is circular, so it cannot be expanded"};
  if (spine.isCircular())
    raiseCompileError(location, circular);
  return spine.pairs;
}

Value makeLocatedPair(const Form &element, Value rest, SourceLocation list) {
  return Value::of<Pair>(create<LocatedPair>(Pair{element.datum, rest}, element.location, list));
}

bool isLocatedPair(Value value) { return asLocatedPair(value) != nullptr; }

void setListLocation(Value pair, SourceLocation list) {
  static_cast<LocatedPair &>(pair.as<Pair>()).list = list;
}

Form locate(Value datum, SourceLocation fallback) {
  const LocatedPair *pair = asLocatedPair(datum);
  return {datum, pair != nullptr && pair->list ? pair->list : fallback};
}

Form makeForm(SourceLocation location, FormSpan elements, Value tail) {
  for (size_t index = elements.size(); index > 0; --index)
    tail = makeLocatedPair(elements[index - 1], tail, index == 1 ? location : SourceLocation{});
  return {tail, location};
}

} // namespace lispc
