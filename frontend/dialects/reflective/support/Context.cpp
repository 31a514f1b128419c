#include "frontend/dialects/reflective/support/Context.h"

#include "frontend/dialects/reflective/support/Primitives.h"
#include "runtime/collections/Table.h"
#include "runtime/control/Error.h"
#include "runtime/primitives/Functions.h"

#include <algorithm>

namespace lispc {
namespace {

constexpr size_t parentField = 0;
constexpr size_t tableField = 1;
/// A larger frame is searched through its table. For a function's frame with eight look-ups, a scan
/// was faster than making the table at every size that was tried, and 4.5 times as fast at this
/// one.
constexpr size_t longestScannedFrame = 48;

struct ReadOnlyContext : Opaque {
  NameSource *source;
};

struct Watcher {
  /// A record of flags, and the position of this one.
  Slot flags;
  size_t index;
  /// Set if the code assumes no more than that the name is not syntax.
  bool mindsOnlyOperatives;
};

/// Guards the watchers and the special forms.
Lock lock;

HeapMap<Value, HeapVector<Watcher>> &watchers() {
  static HeapMap<Value, HeapVector<Watcher>> byName;
  return byName;
}

Value makeRecordType(std::initializer_list<const char *> names) {
  const Value type = makeVector(names.size(), falseValue);
  std::ranges::transform(names, type.as<Vector>().slots().begin(), intern);
  return type;
}

Value makeRecord(std::initializer_list<Value> typeAndFields) {
  return primitives::makeRecord(typeAndFields.size(), typeAndFields.begin());
}

/// Zero until the first operative is made.
Slot operativeTypeIfMade;

Value operativeType() {
  if (operativeTypeIfMade == fixnum(0))
    operativeTypeIfMade.compareAndSwap(
        fixnum(0),
        makeRecordType({"operative", "name", "procedure", "evaluated", "evaluates-result"}));
  return operativeTypeIfMade;
}

Slot *fieldsOf(Value record) { return record.as<Record>().fields(); }

std::span<const Value> namesOf(Value frame) {
  return frame.as<Record>().type.as<Vector>().elements().subspan(1 + firstVariableField);
}

Table &tableOf(Value frame) {
  if (!isTrue(fieldsOf(frame)[tableField])) {
    auto *table = create<Table>();
    for (size_t field = firstVariableField; const Value name : namesOf(frame))
      table->set(name, makeBox(cons(frame, fromIndex(field++))));
    fieldsOf(frame)[tableField].compareAndSwap(falseValue, Value::of(table));
  }
  return fieldsOf(frame)[tableField].as<Table>();
}

Slot *placeIn(const Table &table, Value name) {
  Table::Entry *entry = table.find(name);
  if (entry == nullptr)
    return nullptr;
  const Value value = entry->value;
  if (!value.is<Box>())
    return &entry->value;
  const Value cell = value.as<Box>().content;
  return &fieldsOf(car(cell))[toIndex(cdr(cell))];
}

/// Another thread may have removed the place from its table since it was found.
Value valueIn(const Slot &place) {
  const Value value = place;
  return value != unbound ? value : unsetVariable;
}

/// Where a frame or a table keeps the name, which may be unset. Null if it has no place for it.
Slot *ownPlace(Value context, Value name) {
  if (context.is<Table>())
    return placeIn(context.as<Table>(), name);
  const std::span<const Value> names = namesOf(context);
  if (isTrue(fieldsOf(context)[tableField]) || names.size() > longestScannedFrame)
    return placeIn(tableOf(context), name);
  const size_t index = std::ranges::find(names, name) - names.begin();
  return index < names.size() ? &fieldsOf(context)[firstVariableField + index] : nullptr;
}

Value parentOf(Value context) {
  return context.is<Table>() ? primitives::tableParent(context)
                             : Value(fieldsOf(context)[parentField]);
}

/// Moves `context` outwards to the one that has a value for the name, or to a read-only one.
Slot *findPlace(Value &context, Value name) {
  for (; isTrue(context) && !context.is<Opaque>(); context = parentOf(context))
    if (Slot *place = ownPlace(context, name); place != nullptr && *place != unsetVariable)
      return place;
  return nullptr;
}

Value lookUp(Value context, Value name) {
  if (const Slot *place = findPlace(context, name))
    return valueIn(*place);
  return isTrue(context) ? context.as<ReadOnlyContext>().source->read(name) : unsetVariable;
}

void refuseIfReadOnly(Value context, std::string_view attempt) {
  if (context.is<Opaque>())
    context.as<ReadOnlyContext>().source->refuse(attempt);
}

void refuseStoreIfReadOnly(Value context, Value name) {
  if (context.is<Opaque>())
    refuseIfReadOnly(context, "it assigns to '" + std::string(symbolName(name)) + "'");
}

void noteStore(Value name, Value value) {
  const Locked locked(lock);
  const auto found = watchers().find(name);
  if (found == watchers().end())
    return;
  std::erase_if(found->second, [&](const Watcher &watcher) {
    if (watcher.mindsOnlyOperatives && !isOperative(value))
      return false;
    fieldsOf(watcher.flags)[watcher.index] = falseValue;
    return true;
  });
}

/// A short cut for a table without a parent, whose keys no guard watches. The exception is the
/// outermost frame's table, whose entries are cells. Returns false if the general path is needed.
bool storeInOrdinaryTable(Value context, Value name, Value value, bool mayAdd) {
  if (!context.is<Table>() || isTrue(parentOf(context)))
    return false;
  Table::Entry *entry = context.as<Table>().find(name);
  if (entry != nullptr ? entry->value.is<Box>() : !mayAdd)
    return false;
  if (entry != nullptr)
    entry->value = value;
  else
    context.as<Table>().set(name, value);
  return true;
}

[[noreturn]] void raiseUnknownName(Value tag, Value name) {
  raiseError(symbolName(tag), "unknown name:", {name});
}

} // namespace

Value makeReadOnlyContext(NameSource &source) {
  return Value::of<Opaque>(create<ReadOnlyContext>(ReadOnlyContext{{}, &source}));
}

Value makeEmptyFrame(Value parent) {
  return makeRecord({makeRecordType({"context", "parent", "table"}), parent, falseValue});
}

Value specialFormNamed(Value name) {
  static HeapMap<Value, Slot> byName;
  const Locked locked(lock);
  if (!byName.contains(name))
    byName[name] = makeRecord({operativeType(), name, falseValue, falseValue, falseValue});
  return byName[name];
}

Value specialFormName(Value value) {
  return isOperative(value) ? Value(fieldsOf(value)[0]) : falseValue;
}

bool isOperative(Value value) {
  return value.is<Record>() && value.as<Record>().type == Value(operativeTypeIfMade);
}

namespace primitives {

Value contextRef(Value context, Value name, Value tag) {
  const Value value = lookUp(context, name);
  if (value == unsetVariable)
    raiseUnknownName(tag, name);
  return value;
}

Value contextOwnRef(Value table, Value name) {
  const Slot *place = ownPlace(table, name);
  return place != nullptr ? valueIn(*place) : unsetVariable;
}

Value contextMeans(Value context, Value name) {
  return boolean(specialFormName(lookUp(context, name)) == name);
}

Value contextSet(Value context, Value name, Value value, Value tag) {
  if (storeInOrdinaryTable(context, name, value, false))
    return value;
  Slot *place = findPlace(context, name);
  refuseStoreIfReadOnly(context, name);
  if (place == nullptr)
    raiseUnknownName(tag, name);
  *place = value;
  noteStore(name, value);
  return value;
}

Value contextDefine(Value context, Value name, Value value) {
  if (storeInOrdinaryTable(context, name, value, true))
    return value;
  refuseStoreIfReadOnly(context, name);
  if (Slot *place = ownPlace(context, name))
    *place = value;
  else
    (context.is<Table>() ? context.as<Table>() : tableOf(context)).set(name, value);
  noteStore(name, value);
  return value;
}

Value contextRemove(Value table, Value name) {
  const Table::Entry *entry = table.as<Table>().find(name);
  if (entry != nullptr && entry->value.is<Box>())
    contextDefine(table, name, unsetVariable);
  else
    table.as<Table>().remove(name);
  return unspecified;
}

Value contextTable(Value context) {
  refuseIfReadOnly(context, "it takes a context as a table");
  if (context.is<Table>())
    return context;
  Table &table = tableOf(context);
  if (loadShared(table.parent) == nullptr && isTrue(parentOf(context)))
    storeShared(table.parent, &contextTable(parentOf(context)).as<Table>());
  return Value::of(&table);
}

Value watchNames(Value groups) {
  const OldObjectsOnly oldObjects;
  const Locked locked(lock);
  const std::span<const Value> all = groups.as<Vector>().elements();
  HeapVector<Value> typeAndFlags(1 + all.size(), trueValue);
  typeAndFlags[0] = makeVector(typeAndFlags.size(), intern("flag"));
  const Value flags = makeRecord(typeAndFlags.size(), typeAndFlags.data());
  for (size_t index = 0; index < all.size(); ++index) {
    for (const Value name : ListElements(car(all[index])))
      watchers()[name].push_back({flags, index, false});
    for (const Value name : ListElements(cdr(all[index])))
      watchers()[name].push_back({flags, index, true});
  }
  return flags;
}

Value specialForm(Value name) { return specialFormNamed(name); }

Value makeMacro(Value procedure, Value evaluated, Value evaluatesResult) {
  return lispc::makeRecord({operativeType(), falseValue, procedure, evaluated, evaluatesResult});
}

Value isOperativeValue(Value value) { return boolean(isOperative(value)); }

} // namespace primitives
} // namespace lispc
