// Making and walking the basic objects from C++. Symbols, flonums and bytevectors are born old, and
// the others young.
#pragma once

#include "runtime/core/Heap.h"

#include <initializer_list>
#include <string>

namespace lispc {

Value cons(Value head, Value tail);

Value boxFlonum(double number);

inline Value flonum(double number) {
  const Value encoded = encodeFlonum(number);
  return isImmediateFlonum(encoded) ? encoded : boxFlonum(number);
}

/// As memmove, into the heap.
void copyValues(std::span<const Value> source, Slot *target);

Value makeBox(Value content);
Value makeVector(size_t length, Value fill);
Value makeVector(std::span<const Value> elements);
/// The list must not be circular. An improper tail is left out.
Value listToVector(Value list);
/// Takes the type, then the fields.
Value makeRecordOf(std::span<const Value> words);

/// The characters are left for the caller to set.
Value makeUninitializedString(size_t length);
Value makeAsciiString(std::string_view ascii);
/// Each byte that is not part of valid UTF-8 becomes U+FFFD.
Value makeString(std::string_view utf8);
/// For a name from the system: toUtf8 gives the same bytes back, whatever they are.
Value makeStringKeepingBytes(std::string_view bytes);
std::string toUtf8(Value string);

/// The bytes are left for the caller to set. They never move, so C may keep their address.
Value makeUninitializedBytevector(size_t length);
Value makeBytevector(std::span<const uint8_t> bytes);

/// The one symbol with this name.
Value intern(std::string_view name);
/// A symbol that is distinct from all others.
Value makeUninternedSymbol(std::string_view name);
bool isInterned(Value symbol);
/// If the table has doubled since the last time, removes the symbols that nothing else refers to.
/// A name that comes back then has another address, and so another hash: this is for the time
/// between two compilations, and never for a running program.
void dropUnusedSymbols();
/// Hands over the symbols that a compiled program holds as static data. They enter the table on
/// the first call of `intern`, so most programs never pay for it.
void registerStaticSymbols(std::span<const Value> symbols);

inline std::string_view symbolName(Value symbol) { return symbol.as<Symbol>().name(); }

Value makeList(std::span<const Value> elements, Value tail = emptyList);
inline Value makeList(std::initializer_list<Value> elements, Value tail = emptyList) {
  return makeList(std::span(elements.begin(), elements.size()), tail);
}

/// What following the cdrs from a value finds.
struct ListSpine {
  bool isCircular() const { return end.is<Pair>(); }

  size_t pairs;
  /// The last cdr, or some pair of the cycle.
  Value end;
};

ListSpine spineOf(Value list);

/// The length of a proper list, or -1 for anything else, a circular list included.
int64_t listLength(Value list);

/// The elements of a list, for a range-based `for`. An improper tail ends the range.
class ListElements {
public:
  struct End {};
  struct Iterator {
    Value rest;
    Value operator*() const { return car(rest); }
    void operator++() { rest = cdr(rest); }
    bool operator==(End /*end*/) const { return !rest.is<Pair>(); }
  };

  explicit ListElements(Value list) : list(list) {}
  Iterator begin() const { return {list}; }
  static End end() { return {}; }

private:
  Value list;
};

/// Builds a list from front to back.
class ListBuilder {
public:
  void append(Value element) { appendPair(cons(element, emptyList)); }

  void appendPair(Value pair) {
    if (isEmpty())
      first = pair;
    else
      last.as<Pair>().cdr = pair;
    last = pair;
  }

  bool isEmpty() const { return first == emptyList; }

  Value finish(Value tail = emptyList) {
    if (isEmpty())
      return tail;
    last.as<Pair>().cdr = tail;
    return first;
  }

private:
  Value first = emptyList;
  Value last = emptyList;
};

} // namespace lispc
