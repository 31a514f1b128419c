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

Table::Storage Table::noStorage;

Table::Entry *Table::findByContents(Storage &present, Value key, uint32_t hash) {
  return present.search(hash, [=](const Entry &entry) {
    return entry.hash == hash && isTrue(primitives::isEqual(key, entry.key));
  });
}

std::optional<size_t> Table::positionOf(Value key) const {
  Storage &present = *loadShared(storage);
  const Entry *entry = findIn(present, key);
  return entry != nullptr ? std::optional<size_t>(entry - &present[0]) : std::nullopt;
}

std::optional<size_t> Table::nextWithHash(uint32_t hash, std::optional<size_t> previous) const {
  Storage &present = *loadShared(storage);
  const std::span<Entry> entries = present.entries();
  const auto matches = [&](size_t position) {
    return present[position].hash == hash && present[position].key != unbound;
  };
  if (present.buckets == nullptr) {
    for (size_t position = previous ? *previous + 1 : 0; position < entries.size(); ++position)
      if (matches(position))
        return position;
    return std::nullopt;
  }
  uint32_t position = previous && *previous < entries.size() ? loadShared(entries[*previous].next)
                                                             : loadShared(present.bucketFor(hash));
  while (position != endOfChain && !matches(position))
    position = loadShared(present[position].next);
  return position != endOfChain ? std::optional<size_t>(position) : std::nullopt;
}

std::optional<size_t> Table::nextEntry(size_t start) const {
  const std::span<Entry> entries = loadShared(storage)->entries();
  for (size_t position = start; position < entries.size(); ++position)
    if (entries[position].key != unbound)
      return position;
  return std::nullopt;
}

bool Table::areSameKey(Value one, Value other) const {
  return one == other || (!isComparedByIdentity(one) && isTrue(primitives::isEqual(one, other)));
}

void Table::set(Value key, Value value) {
  const bool byIdentity = isComparedByIdentity(key);
  const uint32_t hash = byIdentity ? hashEq(key) : hashEqual(key);
  const Locked locked(lock);
  const auto isSame = [key](const Entry &entry) { return entry.key == key; };
  if (Entry *entry =
          byIdentity ? storage->search(hash, isSame) : findByContents(*storage, key, hash)) {
    entry->value = value;
    return;
  }
  append(key, value, hash);
}

void Table::add(Value key, Value value, uint32_t hash) {
  const Locked locked(lock);
  append(key, value, hash);
}

inline void Table::append(Value key, Value value, uint32_t hash) {
  if (storage->used == storage->capacity)
    storeShared(storage, rebuilt());
  storage->append(key, value, hash);
  storeShared(count, count + 1);
}

void Table::Storage::append(Value key, Value value, uint32_t hash) {
  new (&(*this)[used]) Entry{key, value, buckets != nullptr ? bucketFor(hash) : endOfChain, hash};
  if (buckets != nullptr)
    storeShared(bucketFor(hash), used);
  storeShared(used, used + 1);
}

void Table::remove(Value key) {
  const Locked locked(lock);
  if (Entry *entry = findIn(*storage, key))
    unlink(*entry);
}

void Table::removeAt(size_t position, Value key) {
  const Locked locked(lock);
  if (Entry *entry = entryAt(position); entry != nullptr && entry->key == key)
    unlink(*entry);
}

void Table::unlink(Entry &entry) {
  Storage &present = *storage;
  if (present.buckets != nullptr) {
    uint32_t *link = &present.bucketFor(entry.hash);
    while (&present[*link] != &entry)
      link = &present[*link].next;
    storeShared(*link, entry.next);
  }
  entry.key = unbound;
  entry.value = unbound;
  storeShared(count, count - 1);
}

void Table::clear() {
  const Locked locked(lock);
  storeShared(storage, &noStorage);
  storeShared(count, 0);
}

void Table::compact() {
  if (count != storage->used)
    storeShared(storage, rebuilt());
}

Table *Table::copy() {
  Table *twin = create<Table>(comparison);
  const Locked locked(lock);
  twin->parent = loadShared(parent);
  twin->storage = rebuilt();
  twin->count = count;
  return twin;
}

Table::Storage *Table::rebuilt() const {
  const size_t capacity = capacityFor(count);
  if (capacity > maximumCapacity)
    raiseOutOfMemory();
  auto *fresh = new (allocate(sizeof(Storage) + capacity * sizeof(Entry)))
      Storage{.capacity = static_cast<uint32_t>(capacity)};
  if (capacity > largestCapacityWithoutBuckets) {
    fresh->buckets = static_cast<uint32_t *>(allocatePointerFree(capacity * sizeof(uint32_t)));
    std::fill_n(fresh->buckets, capacity, endOfChain);
  }
  for (const Entry &entry : storage->entries())
    if (entry.key != unbound)
      fresh->append(entry.key, entry.value, entry.hash);
  return fresh;
}

} // namespace lispc
