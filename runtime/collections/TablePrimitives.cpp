#include "runtime/collections/Table.h"
#include "runtime/control/Error.h"
#include "runtime/core/Objects.h"
#include "runtime/primitives/Functions.h"

namespace lispc::primitives {
namespace {

/// One for all tables, so that two changes of parents cannot make a cycle between them.
Lock ancestry;

Table::Entry *entryWithKeyAt(Value table, Value position, Value key) {
  Table::Entry *entry = table.as<Table>().entryAt(toIndex(position));
  return entry != nullptr && entry->key == key ? entry : nullptr;
}

Value positionOrFalse(std::optional<size_t> position) {
  return position ? fromIndex(*position) : falseValue;
}

/// A program's own hash function may give any fixnum, with all its variety in the high bits.
uint32_t spread(Value hash) { return hashEq(hash); }

} // namespace

Value makeTable(Value comparison) {
  return Value::of(create<Table>(static_cast<KeyComparison>(toIndex(comparison))));
}

Value inheritTable(Value parent) {
  auto *child = create<Table>(parent.as<Table>().keyComparison());
  child->parent = &parent.as<Table>();
  return Value::of(child);
}

Value copyTable(Value table) { return Value::of(table.as<Table>().copy()); }

Value tableParent(Value table) {
  const Table *parent = loadShared(table.as<Table>().parent);
  return parent != nullptr ? Value::of(parent) : falseValue;
}

Value setTableParent(Value table, Value parent) {
  const Locked locked(ancestry);
  Table *newParent = isTrue(parent) ? &parent.as<Table>() : nullptr;
  for (const Table *ancestor = newParent; ancestor != nullptr; ancestor = ancestor->parent)
    if (ancestor == &table.as<Table>())
      raiseError("table-set-parent!", "a table cannot be its own ancestor:", {table});
  storeShared(table.as<Table>().parent, newParent);
  return unspecified;
}

Value tableGet(Value table, Value key, Value otherwise) {
  const Table::Entry *entry = table.as<Table>().findInherited(key);
  return entry != nullptr ? entry->valueOr(otherwise) : otherwise;
}

Value tableHas(Value table, Value key) {
  return boolean(table.as<Table>().findInherited(key) != nullptr);
}

Value tableSet(Value table, Value key, Value value) {
  table.as<Table>().set(key, value);
  return unspecified;
}

Value tableRemove(Value table, Value key) {
  table.as<Table>().remove(key);
  return unspecified;
}

Value tableClear(Value table) {
  table.as<Table>().clear();
  return unspecified;
}

Value tableCount(Value table) { return fromIndex(table.as<Table>().size()); }

Value tableKeyVector(Value table) {
  const Locked locked(table.as<Table>().lock);
  table.as<Table>().compact();
  const Value keys = makeVector(table.as<Table>().size(), fixnum(0));
  Slot *next = keys.as<Vector>().slots().data();
  table.as<Table>().forEach([&](Value key, Value /*value*/) { *next++ = key; });
  return keys;
}

Value tablePosition(Value table, Value key) {
  return positionOrFalse(table.as<Table>().positionOf(key));
}

Value tableKeyAt(Value table, Value position, Value key, Value otherwise) {
  const Table::Entry *entry = table.as<Table>().entryAt(toIndex(position));
  const Value stored = entry != nullptr ? Value(entry->key) : unbound;
  if (stored == unbound)
    return otherwise;
  return threading == nullptr || table.as<Table>().areSameKey(stored, key) ? stored : otherwise;
}

Value tableValueAt(Value table, Value position, Value key, Value otherwise) {
  const Table::Entry *entry = entryWithKeyAt(table, position, key);
  return entry != nullptr ? entry->valueOr(otherwise) : otherwise;
}

Value tableSetAt(Value table, Value position, Value key, Value value) {
  const Locked locked(table.as<Table>().lock);
  Table::Entry *entry = entryWithKeyAt(table, position, key);
  if (entry != nullptr)
    entry->value = value;
  return boolean(entry != nullptr);
}

Value tableNextEntry(Value table, Value start) {
  return positionOrFalse(table.as<Table>().nextEntry(toIndex(start)));
}

Value tableAnyKeyAt(Value table, Value position, Value otherwise) {
  const Table::Entry *entry = table.as<Table>().entryAt(toIndex(position));
  const Value key = entry != nullptr ? Value(entry->key) : unbound;
  return key != unbound ? key : otherwise;
}

Value tableRemoveAt(Value table, Value position, Value key) {
  table.as<Table>().removeAt(toIndex(position), key);
  return unspecified;
}

Value tableProbe(Value table, Value hash, Value previous) {
  return positionOrFalse(table.as<Table>().nextWithHash(
      spread(hash), isTrue(previous) ? std::optional(toIndex(previous)) : std::nullopt));
}

Value tableAdd(Value table, Value key, Value value, Value hash) {
  table.as<Table>().add(key, value, spread(hash));
  return unspecified;
}

} // namespace lispc::primitives
