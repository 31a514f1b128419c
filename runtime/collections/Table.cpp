#include "runtime/collections/Table.h"

#include "runtime/control/Error.h"
#include "runtime/core/Heap.h"
#include "runtime/primitives/Functions.h"

#include <algorithm>

namespace lispc {
namespace {

/// At 16, making and using tables of two entries took 80% longer. 2 gained nothing.
constexpr size_t firstCapacity = 4;
/// Searching from the front was 8% faster than hashing at 2 and 4 entries, level at 8, and 20%
/// slower at 16.
constexpr size_t largestCapacityWithoutBuckets = 8;
constexpr size_t maximumCapacity = size_t{1} << 31;

/// Leaves a third or more free, so that rebuilding takes constant time for each insertion.
size_t capacityFor(size_t count) {
  return std::max(firstCapacity, std::bit_ceil(count + count / 2 + 1));
}

} // namespace

Table::Entry *Table::findByContents(Value key, uint32_t hash) const {
  return search(hash, [=](const Entry &entry) {
    return entry.hash == hash && isTrue(primitives::isEqual(key, entry.key));
  });
}

void Table::set(Value key, Value value) {
  const bool byIdentity = isComparedByIdentity(key);
  const uint32_t hash = byIdentity ? hashEq(key) : hashEqual(key);
  if (Entry *entry = byIdentity ? find(key) : findByContents(key, hash)) {
    entry->value = value;
    return;
  }
  if (used == capacity)
    rebuild(capacityFor(count));
  append(key, value, hash);
}

void Table::append(Value key, Value value, uint32_t hash) {
  const uint32_t next = buckets != nullptr ? std::exchange(bucketFor(hash), used) : endOfChain;
  new (&entries[used++]) Entry{key, value, next, hash};
  ++count;
}

void Table::remove(Value key) {
  Entry *entry = find(key);
  if (entry == nullptr)
    return;
  if (buckets != nullptr) {
    uint32_t *link = &bucketFor(entry->hash);
    while (*link != positionOf(*entry))
      link = &entries[*link].next;
    *link = entry->next;
  }
  entry->key = unbound;
  entry->value = unbound;
  --count;
}

void Table::clear() {
  entries = nullptr;
  buckets = nullptr;
  count = 0;
  used = 0;
  capacity = 0;
}

void Table::compact() {
  if (count != used)
    rebuild(capacityFor(count));
}

Table *Table::copy() const {
  Table *twin = create<Table>(*this);
  twin->rebuild(capacityFor(count));
  return twin;
}

void Table::rebuild(size_t newCapacity) {
  if (newCapacity > maximumCapacity)
    raiseOutOfMemory();
  // Allocate first: the table must stay whole if there is no room.
  auto *newEntries = static_cast<Entry *>(allocate(newCapacity * sizeof(Entry)));
  uint32_t *newBuckets = nullptr;
  if (newCapacity > largestCapacityWithoutBuckets) {
    newBuckets = static_cast<uint32_t *>(allocatePointerFree(newCapacity * sizeof(uint32_t)));
    std::fill_n(newBuckets, newCapacity, endOfChain);
  }
  const std::span oldEntries(std::exchange(entries, newEntries), std::exchange(used, 0));
  buckets = newBuckets;
  capacity = newCapacity;
  count = 0;
  for (const Entry &entry : oldEntries)
    if (entry.key != unbound)
      append(entry.key, entry.value, entry.hash);
}

} // namespace lispc
