// Hash tables that keep insertion order, with an optional parent for prototypes and environments.
//
// Entries lie in one array in the order of their insertion, and each bucket heads a chain through
// it. A table of a few entries has no buckets, and is searched from the front. Removal leaves a
// gap, so an entry keeps its position until the array is rebuilt; whoever remembers a position
// must check that it still holds the same key.
#pragma once

#include "runtime/collections/Hash.h"

namespace lispc {

enum class KeyComparison : uint8_t { Eq, Eqv, Equal };

class alignas(granuleBytes) Table : public Object<ObjectKind::Table> {
public:
  struct Entry {
    /// `unbound` in a gap.
    Slot key;
    Slot value;
    /// The position of the next entry in the bucket.
    uint32_t next;
    uint32_t hash;
  };

  explicit Table(KeyComparison comparison = KeyComparison::Equal) : comparison(comparison) {}

  size_t size() const { return count; }

  /// The table's own entry for the key, or null. It is valid until the table changes.
  Entry *find(Value key) const {
    if (!isComparedByIdentity(key))
      return findByContents(key, hashEqual(key));
    return search(hashEq(key), [key](const Entry &entry) { return entry.key == key; });
  }

  /// As `find`, but falls back to the ancestors.
  Entry *findInherited(Value key) const {
    for (const Table *table = this; table != nullptr; table = table->parent)
      if (Entry *entry = table->find(key))
        return entry;
    return nullptr;
  }

  void set(Value key, Value value);
  void remove(Value key);
  void clear();
  /// Closes the gaps, so that positions run from zero to the size.
  void compact();
  /// A table with the same entries and parent.
  Table *copy() const;

  size_t positionOf(const Entry &entry) const { return &entry - entries; }

  /// Null for a gap, or a position beyond the entries.
  Entry *entryAt(size_t position) const {
    return position < used && entries[position].key != unbound ? &entries[position] : nullptr;
  }

  /// Calls `visit(key, value)`, which must not change the table, on each of its own entries.
  template <class Visit> void forEach(Visit visit) const {
    for (size_t position = 0; position < used; ++position)
      if (const Entry *entry = entryAt(position))
        visit(entry->key, entry->value);
  }

  KeyComparison keyComparison() const { return comparison; }

  Table *parent = nullptr;

private:
  static constexpr uint32_t endOfChain = UINT32_MAX;

  /// Whether the key is compared by its word alone. Other keys are compared by equal?. In an Eqv
  /// table those are only objects on which equal? and eqv? agree.
  bool isComparedByIdentity(Value key) const {
    if (isFixnum(key) || key.is<Symbol>() || comparison == KeyComparison::Eq)
      return true;
    if (key.hasTag(Tag::Object) || isNan(key))
      return false;
    return comparison == KeyComparison::Eqv ||
           !(key.is<String>() || key.is<Pair>() || key.is<Vector>() || key.is<Bytevector>());
  }

  uint32_t &bucketFor(uint32_t hash) const { return buckets[hash & (capacity - 1)]; }

  template <class Matches> Entry *search(uint32_t hash, Matches matches) const {
    if (buckets == nullptr) {
      for (Entry &entry : std::span(entries, used))
        if (matches(entry))
          return &entry;
      return nullptr;
    }
    for (uint32_t position = bucketFor(hash); position != endOfChain;
         position = entries[position].next)
      if (matches(entries[position]))
        return &entries[position];
    return nullptr;
  }

  Entry *findByContents(Value key, uint32_t hash) const;
  void append(Value key, Value value, uint32_t hash);
  void rebuild(size_t newCapacity);

  Entry *entries = nullptr;
  uint32_t *buckets = nullptr;
  /// The number of entries without and with the gaps, and the room for them: a power of two.
  uint32_t count = 0;
  uint32_t used = 0;
  uint32_t capacity = 0;
  KeyComparison comparison;
};

} // namespace lispc
