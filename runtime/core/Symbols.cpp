// The symbol table: open addressing with linear probing, at most half full.
#include "runtime/core/Objects.h"
#include "runtime/core/Uninterruptible.h"

namespace lispc {
namespace {

constexpr size_t initialCapacity = 1024;
constexpr Value freeSlot = fixnum(0);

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

void enterStaticSymbols() {
  for (const Value symbol : std::exchange(pendingStaticSymbols, {})) {
    makeRoomForOneMore();
    slotFor(symbolName(symbol)) = symbol;
    ++symbolCount;
  }
}

} // namespace

Value makeUninternedSymbol(std::string_view name) {
  const std::string_view text = copyToHeap(name);
  return Value::of(create<Symbol>(text.data(), text.size(), nullptr));
}

Value intern(std::string_view name) {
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
  enterStaticSymbols();
  return !slots.empty() && slotFor(symbolName(symbol)) == symbol;
}

void registerStaticSymbols(std::span<const Value> symbols) { pendingStaticSymbols = symbols; }

} // namespace lispc
