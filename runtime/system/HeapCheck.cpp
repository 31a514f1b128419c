#include "runtime/system/HeapCheck.h"

#include "runtime/collections/Table.h"
#include "runtime/control/Error.h"
#include "runtime/core/YoungPromotion.h"

#include <gc/gc.h>

#include <cstdio>
#include <cstdlib>

namespace lispc {
namespace {

Value *wordsOf(Value object) { return reinterpret_cast<Value *>(object.bits & ~tagMask); }

template <class Visit> void forEachField(Value object, Visit visit) {
  constexpr TypeSet onlyValues = types::Vector | types::Record | types::Procedure | types::Box |
                                 types::Ratio | types::Complex | types::NumericVector;
  if (object.is<Pair>()) {
    visit(car(object));
    visit(cdr(object));
  } else if (object.is<Table>()) {
    object.as<Table>().forEach([&](Value key, Value value) {
      visit(key);
      visit(value);
    });
  } else if (object.is<Error>()) {
    const Error &error = object.as<Error>();
    for (const Value field : {error.catchTag, error.message, error.irritants})
      visit(field);
  } else if (hasType(object, onlyValues)) {
    for (const Value field : std::span(wordsOf(object), GC_size(wordsOf(object)) / wordBytes))
      visit(field);
  }
}

[[noreturn]] void reportDanglingPointer(Value holder) {
  std::fprintf(stderr, "lispc: internal error: %s points to an object that was freed\n",
               holder == falseValue ? "a root" : describe(typeOf(holder)).c_str());
  std::abort();
}

} // namespace

size_t checkHeap(std::span<const Value> roots) {
  std::unordered_set<Value> visited;
  std::vector<Value> pending;
  Value holder = falseValue;
  const auto visit = [&](Value value) {
    if (isImmediate(value) || wordsOf(value) == nullptr ||
        GC_base(wordsOf(value)) != wordsOf(value))
      return;
    if (wordsOf(value)[0] == young::poison)
      reportDanglingPointer(holder);
    if (visited.insert(value).second)
      pending.push_back(value);
  };
  std::ranges::for_each(roots, visit);
  while (!pending.empty()) {
    holder = pending.back();
    pending.pop_back();
    forEachField(holder, visit);
  }
  return visited.size();
}

} // namespace lispc
