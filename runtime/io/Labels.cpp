#include "runtime/io/Labels.h"

#include "runtime/control/Error.h"
#include "runtime/core/Objects.h"

namespace lispc {
namespace {

/// Whether the printer shows other values inside this one.
bool isContainer(Value value) {
  return value.is<Pair>() || value.is<Vector>() || value.is<Table>() || value.is<Box>() ||
         value.is<Error>() || (value.is<Record>() && !isPrivate(value.as<Record>()));
}

/// Visits the values inside a container, in printing order. For a pair it returns the cdr instead
/// of visiting it, so that the caller can loop along a list.
template <class Visit> Value visitParts(Value container, Visit visit) {
  if (container.is<Pair>()) {
    visit(car(container));
    return cdr(container);
  }
  if (container.is<Vector>()) {
    for (const Value element : container.as<Vector>().elements())
      visit(element);
  } else if (container.is<Record>()) {
    auto &record = container.as<Record>();
    for (const Value field : std::span(record.fields(), record.type.as<Vector>().size() - 1))
      visit(field);
  } else if (container.is<Table>()) {
    container.as<Table>().forEach([&](Value key, Value value) {
      visit(key);
      visit(value);
    });
  } else if (container.is<Box>()) {
    visit(container.as<Box>().content);
  } else {
    const Error &error = container.as<Error>();
    for (const Value part : {error.catchTag, error.message, error.irritants})
      visit(part);
  }
  return emptyList;
}

// Tells whether there is any cycle, without allocating. A walk of cyclic data ends up going round
// one loop for ever, so Brent's test applies to the path from the root: compare each container with
// the one that was saved when the depth was last a power of two.
class CycleDetector {
public:
  explicit CycleDetector(size_t budget) : budget(budget) {}

  bool hasCycle(Value root) {
    walk(root, emptyList, 0);
    return found;
  }

private:
  void walk(Value value, Value saved, size_t depth) {
    while (!found && budget > 0 && isContainer(value)) {
      if (value == saved) {
        found = true;
        return;
      }
      --budget;
      if (std::has_single_bit(++depth))
        saved = value;
      value = visitParts(value, [&](Value part) { walk(part, saved, depth); });
    }
  }

  size_t budget;
  bool found = false;
};

class LabelFinder {
public:
  explicit LabelFinder(bool labelsAllSharing) : labelsAllSharing(labelsAllSharing) {}

  Table *find(Value root) {
    walk(root);
    return &labelled;
  }

private:
  void walk(Value value) {
    if (!isContainer(value))
      return;
    // The pairs of a list are all ancestors of its later elements, so they share one flag.
    const Value isAncestor = cons(trueValue, emptyList);
    while (isContainer(value)) {
      if (const Table::Entry *earlier = seen.find(value)) {
        if (labelsAllSharing || isTrue(car(earlier->value)))
          labelled.set(value, falseValue);
        break;
      }
      seen.set(value, isAncestor);
      value = visitParts(value, [&](Value part) { walk(part); });
    }
    isAncestor.as<Pair>().car = falseValue;
  }

  bool labelsAllSharing;
  Table seen{KeyComparison::Eq};
  Table &labelled = *create<Table>(KeyComparison::Eq);
};

} // namespace

bool isPrivate(const Record &record) {
  return symbolName(record.type.as<Vector>().elements().front()).starts_with('%');
}

Table *findObjectsToLabel(Value root, PrintMode mode, size_t limit) {
  if (mode == PrintMode::WriteSimple || !isContainer(root))
    return nullptr;
  const bool labelsAllSharing = mode == PrintMode::WriteShared;
  if (!labelsAllSharing && !CycleDetector(limit).hasCycle(root))
    return nullptr;
  return LabelFinder(labelsAllSharing).find(root);
}

} // namespace lispc
