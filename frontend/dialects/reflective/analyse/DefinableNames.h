// The names that evaluated code may come to use or define, in a program that has the evaluator.
//
// That code is made from the program's data: its quotations, and the operands of what may be a
// macro. So it knows the names written there, and those that the program can put together from
// them. A program that reads or cuts up text could have any name. Any other unknown name is taken
// for a misspelling.
//
// This is an estimate. It decides warnings, a file's implied variables and which built-ins are
// compiled, and never what a name means.
#pragma once

#include "frontend/dialects/reflective/tree/Tree.h"

namespace lispc::reflective {

class DefinableNames {
public:
  explicit DefinableNames(const NameMakers &makers) : makers(makers) {}

  /// Something that the program holds as data.
  void noteData(Value datum);
  /// A use of what may be a built-in, a keyword or a helper. `argumentCount` is that of a call.
  void noteUse(Value name, size_t argumentCount = 0);
  /// A variable that a context's table may show as a key.
  void noteKey(Value name) { texts.insert(name); }

  /// Whether the data spell the name.
  bool isWritten(Value name) const;
  bool mayInclude(Value name) const;
  /// Whether the code or the data mention it.
  bool uses(std::string_view name) const;

private:
  bool makesNamesOfText() const;
  bool canBeJoined(std::string_view name) const;

  const NameMakers &makers;
  HeapSet<Value> symbols;
  /// Strings and the words in them, as symbols.
  HeapSet<Value> texts;
  HeapSet<Value> seenLists;
  /// For each name that is used, the most arguments that a call gives it.
  HeapMap<Value, size_t> used;
};

} // namespace lispc::reflective
