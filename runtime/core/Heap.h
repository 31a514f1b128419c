// Allocation of old objects, which never move. YoungSpace.h has the other kind.
//
// The collector finds values on the stack, in registers, in static data and in objects made by
// `allocate`. It does not look into memory from malloc, so a std::vector must not be the only
// holder of a value: use HeapVector. Only the start of an object, or its tagged value, keeps it
// alive; see keepAlive. Outside the stack, a value must be held in a Slot, unless it is a symbol or
// was got under OldObjectsOnly.
#pragma once

#include "runtime/core/Threading.h"

#include <functional>
#include <new>
#include <optional>
#include <unordered_map>
#include <unordered_set>
#include <utility>
#include <vector>

namespace lispc {

struct HeapSettings {
  /// In bytes. Zero stands for no limit.
  size_t limit;
  /// For tests: a collection is forced after this many allocations. Zero means never.
  size_t stressInterval;
  /// Runs before each of Boehm's collections, and must not allocate from it.
  void (*beforeCollection)() = nullptr;
  /// The size of the young space. Without one, it follows the program's needs.
  std::optional<size_t> youngBytes;
  /// For tests: checks what is reachable from these values after a young collection, and returns
  /// how many objects that was. With it, whatever such a collection frees is overwritten.
  size_t (*check)(std::span<const Value> roots) = nullptr;
};

/// Sets up the collector. Must run once, before any allocation.
void initializeHeap(const HeapSettings &settings);

/// A signal that the collector has reserved, and whose handler does nothing.
int harmlessSignal();

/// Called when there is no room. It takes the program's handlers, so runtime/control defines it.
[[noreturn, gnu::cold]] void raiseOutOfMemory();

/// Zeroed memory that the collector scans. Raises an error when there is no room.
void *allocate(size_t bytes) asm("lispc_allocate");

/// Uninitialised memory that the collector does not scan. Raises an error when there is no room.
void *allocatePointerFree(size_t bytes);

/// An object on the collected heap. Its destructor never runs.
template <class Type, class... Arguments> Type *create(Arguments &&...arguments) {
  return new (allocate(sizeof(Type))) Type(std::forward<Arguments>(arguments)...);
}

/// Keeps `value` alive up to this point, for code that holds only a pointer into it meanwhile.
inline void keepAlive(Value value) { asm volatile("" : : "g"(value.bits)); }

/// While one lives, all objects are old, so values may be kept anywhere and hashed by address.
class OldObjectsOnly {
public:
  OldObjectsOnly();
  OldObjectsOnly(const OldObjectsOnly &) = delete;
  ~OldObjectsOnly();

private:
  bool wasYoungSpaceAllowed;
};

/// While one lives, nothing is collected, so memory from malloc may hold the only reference to an
/// object.
struct CollectionPause : HeapLock {
  CollectionPause();
  CollectionPause(const CollectionPause &) = delete;
  ~CollectionPause();
};

/// Collects if enough has been allocated since the last time. For use between two pauses.
void collectIfDue();

template <class Element> struct HeapAllocator {
  using value_type = Element;
  HeapAllocator() = default;
  template <class Other> HeapAllocator(const HeapAllocator<Other> & /*other*/) {}
  Element *allocate(size_t count) {
    // NOLINTNEXTLINE(bugprone-sizeof-expression): elements may be pointers.
    return static_cast<Element *>(lispc::allocate(count * sizeof(Element)));
  }
  /// Frees nothing, and leaves that to the collector. So a container stays valid in a frame that a
  /// continuation re-enters.
  void deallocate(Element * /*elements*/, size_t /*count*/) {}
  bool operator==(const HeapAllocator &) const = default;
};

template <class Element> using HeapVector = std::vector<Element, HeapAllocator<Element>>;

template <class Key, class Mapped>
using HeapMap = std::unordered_map<Key, Mapped, std::hash<Key>, std::equal_to<Key>,
                                   HeapAllocator<std::pair<const Key, Mapped>>>;

template <class Key>
using HeapSet = std::unordered_set<Key, std::hash<Key>, std::equal_to<Key>, HeapAllocator<Key>>;

/// Memory that the collector scans but never frees. It holds values for an object that lives
/// outside the collected heap, such as an exception.
void *allocateRoot(size_t bytes);
void freeRoot(void *memory);

template <class Element> struct RootAllocator {
  using value_type = Element;
  RootAllocator() = default;
  template <class Other> RootAllocator(const RootAllocator<Other> & /*other*/) {}
  Element *allocate(size_t count) {
    return static_cast<Element *>(allocateRoot(count * sizeof(Element)));
  }
  void deallocate(Element *elements, size_t /*count*/) { freeRoot(elements); }
  bool operator==(const RootAllocator &) const = default;
};

template <class Element> using RootVector = std::vector<Element, RootAllocator<Element>>;

/// A copy of `text` on the collected heap, followed by a zero byte.
std::string_view copyToHeap(std::string_view text);

} // namespace lispc

/// Hashes by address, so only for symbols, or under OldObjectsOnly.
template <> struct std::hash<lispc::Value> {
  size_t operator()(lispc::Value value) const noexcept { return value.bits; }
};
