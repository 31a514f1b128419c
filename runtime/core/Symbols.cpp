// The symbol table: open addressing with linear probing, at most half full.
#include "runtime/core/Objects.h"
#include "runtime/core/Uninterruptible.h"

#include <gc/gc.h>

#include <algorithm>

namespace lispc {
namespace {

constexpr size_t initialCapacity = 1024;
constexpr Value freeSlot = fixnum(0);

Lock lock;
std::span<Value> slots;
size_t symbolCount = 0;
std::span<const Value> pendingStaticSymbols;

Value &slotFor(std::string_view name) {
  const size_t mask = slots.size() - 1;
  size_t index = std::hash<std::string_view>{}(name)&mask;
  while (slots[index] != freeSlot && symbolName(slots[index]) != name)
    index = (index + 1) & mask;
  return slots[index];
}

void makeRoomForOneMore() {
  if (symbolCount * 2 < slots.size())
    return;
  const size_t capacity = slots.empty() ? initialCapacity : slots.size() * 2;
  auto *fresh = static_cast<Value *>(allocate(capacity * sizeof(Value)));
  const Uninterruptible section;
  for (const Value symbol : std::exchange(slots, {fresh, capacity}))
    if (symbol != freeSlot)
      slotFor(symbolName(symbol)) = symbol;
}

void enter(Value symbol) {
  makeRoomForOneMore();
  slotFor(symbolName(symbol)) = symbol;
  ++symbolCount;
}

void enterStaticSymbols() { std::ranges::for_each(std::exchange(pendingStaticSymbols, {}), enter); }

/// Empties the table into memory that the collector does not scan.
[[gnu::noinline]] std::vector<void *> takeSymbols() {
  std::vector<void *> symbols;
  for (Value &slot : std::exchange(slots, {}))
    if (slot != freeSlot)
      symbols.push_back(&std::exchange(slot, freeSlot).as<Symbol>());
  symbolCount = 0;
  return symbols;
}

/// Has the collector clear each of the pointers when it frees that object.
void linkWeakly(std::span<void *> pointers) {
  const CollectionPause untilLinked;
  for (void *&pointer : pointers)
    if (GC_base(pointer) != nullptr)
      GC_general_register_disappearing_link(&pointer, pointer);
}

} // namespace

Value makeUninternedSymbol(std::string_view name) {
  const std::string_view text = copyToHeap(name);
  return Value::of(create<Symbol>(text.data(), text.size(), nullptr));
}

Value intern(std::string_view name) {
  const Locked locked(lock);
  enterStaticSymbols();
  makeRoomForOneMore();
  Value &slot = slotFor(name);
  if (slot == freeSlot) {
    slot = makeUninternedSymbol(name);
    ++symbolCount;
  }
  return slot;
}

bool isInterned(Value symbol) {
  const Locked locked(lock);
  enterStaticSymbols();
  return !slots.empty() && slotFor(symbolName(symbol)) == symbol;
}

void dropUnusedSymbols() {
  static size_t countAfterLastDrop = initialCapacity;
  if (symbolCount < 2 * countAfterLastDrop || threading != nullptr)
    return;
  std::vector<void *> symbols = takeSymbols();
  linkWeakly(symbols);
  GC_gcollect();
  const CollectionPause untilEntered;
  for (void *&link : symbols) {
    GC_unregister_disappearing_link(&link);
    if (link != nullptr)
      enter(Value::of(static_cast<Symbol *>(link)));
  }
  countAfterLastDrop = std::max(symbolCount, initialCapacity);
}

void registerStaticSymbols(std::span<const Value> symbols) { pendingStaticSymbols = symbols; }

} // namespace lispc
