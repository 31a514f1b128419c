// Hash tables that keep insertion order, with an optional parent for prototypes and environments.
//
// Entries lie in one array in the order of their insertion, and each bucket heads a chain through
// it. A table of a few entries has no buckets, and is searched from the front. Removal leaves a
// gap, so an entry keeps its position until the array is rebuilt; whoever remembers a position
// must check that it still holds the same key.
//
// Only a change takes the table's lock. A reader may meanwhile see an old array, which stays whole,
// or an entry that becomes a gap.
#pragma once

#include "runtime/collections/Hash.h"
#include "runtime/core/Threading.h"

#include <optional>

namespace lispc {

/// With `Supplied`, the library hashes and compares the keys, and reaches entries by position.
enum class KeyComparison : uint8_t { Eq, Eqv, Equal, Supplied };

class alignas(granuleBytes) Table : public Object<ObjectKind::Table> {
public:
  struct Entry {
    /// `otherwise` if another thread has just removed the entry.
    Value valueOr(Value otherwise) const {
      const Value found = value;
      return found != unbound ? found : otherwise;
    }

    /// Both are `unbound` in a gap.
    Slot key;
    Slot value;
    /// The position of the next entry in the bucket.
    uint32_t next;
    uint32_t hash;
  };

  explicit Table(KeyComparison comparison = KeyComparison::Equal) : comparison(comparison) {}

  size_t size() const { return loadShared(count); }

  /// The table's own entry for the key, or null. It is valid until the table changes.
  Entry *find(Value key) const { return findIn(*loadShared(storage), key); }

  /// As `find`, but falls back to the ancestors.
  Entry *findInherited(Value key) const {
    for (const Table *table = this; table != nullptr; table = loadShared(table->parent))
      if (Entry *entry = table->find(key))
        return entry;
    return nullptr;
  }

  void set(Value key, Value value);
  void remove(Value key);
  /// The key must be new to the table.
  void add(Value key, Value value, uint32_t hash);
  /// Does nothing unless the key there is this very one.
  void removeAt(size_t position, Value key);
  void clear();
  /// Closes the gaps, so that positions run from zero to the size. The caller holds the lock.
  void compact();
  /// A table with the same entries and parent.
  Table *copy();

  std::optional<size_t> positionOf(Value key) const;
  /// Goes through the entries that have the hash. `previous` is the last answer, if there was one.
  std::optional<size_t> nextWithHash(uint32_t hash, std::optional<size_t> previous) const;
  /// The first position from `start` on that is no gap.
  std::optional<size_t> nextEntry(size_t start) const;
  bool areSameKey(Value one, Value other) const;

  /// Null for a gap, or a position beyond the entries.
  Entry *entryAt(size_t position) const {
    const std::span<Entry> entries = loadShared(storage)->entries();
    return position < entries.size() && entries[position].key != unbound ? &entries[position]
                                                                         : nullptr;
  }

  /// Calls `visit(key, value)`, which must not change the table, on each of its own entries.
  template <class Visit> void forEach(Visit visit) const {
    for (const Entry &entry : loadShared(storage)->entries())
      if (const Value key = entry.key, value = entry.value; key != unbound && value != unbound)
        visit(key, value);
  }

  KeyComparison keyComparison() const { return comparison; }

  Table *parent = nullptr;
  Lock lock;

private:
  static constexpr uint32_t endOfChain = UINT32_MAX;

  /// The entries follow it.
  struct Storage {
    std::span<Entry> entries() { return {trailing<Entry>(this), loadShared(used)}; }
    Entry &operator[](size_t position) { return trailing<Entry>(this)[position]; }
    uint32_t &bucketFor(uint32_t hash) const { return buckets[hash & (capacity - 1)]; }
    void append(Value key, Value value, uint32_t hash);

    template <class Matches> Entry *search(uint32_t hash, Matches matches) {
      if (buckets == nullptr) {
        for (Entry &entry : entries())
          if (matches(entry))
            return &entry;
        return nullptr;
      }
      for (uint32_t position = loadShared(bucketFor(hash)); position != endOfChain;
           position = loadShared((*this)[position].next))
        if (matches((*this)[position]))
          return &(*this)[position];
      return nullptr;
    }

    uint32_t *buckets;
    /// The number of entries with the gaps, and the room for them: a power of two.
    uint32_t used;
    uint32_t capacity;
  };

  /// Whether the key is compared by its word alone. Other keys are compared by equal?. In an Eqv
  /// table those are only objects on which equal? and eqv? agree.
  bool isComparedByIdentity(Value key) const {
    if (isFixnum(key) || key.is<Symbol>() || comparison == KeyComparison::Eq)
      return true;
    if (key.hasTag(Tag::Object) || isNan(key))
      return comparison == KeyComparison::Eqv && key.is<NumericVector>();
    return comparison == KeyComparison::Eqv ||
           !(key.is<String>() || key.is<Pair>() || key.is<Vector>() || key.is<Bytevector>());
  }

  Entry *findIn(Storage &present, Value key) const {
    if (!isComparedByIdentity(key))
      return findByContents(present, key, hashEqual(key));
    return present.search(hashEq(key), [key](const Entry &entry) { return entry.key == key; });
  }

  static Entry *findByContents(Storage &present, Value key, uint32_t hash);
  /// The caller of these two holds the lock.
  void append(Value key, Value value, uint32_t hash);
  void unlink(Entry &entry);
  /// The same entries without gaps, in a new array with room for more.
  Storage *rebuilt() const;

  static Storage noStorage;

  Storage *storage = &noStorage;
  uint32_t count = 0;
  KeyComparison comparison;
};

} // namespace lispc
