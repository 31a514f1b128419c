// Finds the rest lists and short literal lists of a program, and how each is used.
#pragma once

#include "codegen/ir/Ir.h"

#include <optional>

namespace lispc::ir::lists {

struct List {
  /// The clause whose rest list it is, or else the statement that binds it.
  Function *clause = nullptr;
  Node *binding = nullptr;
  bool escapes = false;
  size_t elementsUsed = 1;
  /// Where the walk stood at its binding.
  size_t functionDepth = 0;
  size_t callsBefore = 0;
  bool isCaptured = false;
  bool isRaised = false;

  // What replaces it. `count` and `remainder` are constants or references.
  Node *count = nullptr;
  Variables elements;
  Node *remainder = nullptr;
};

/// What is left of a list after so many of its elements.
struct Tail {
  List *list;
  size_t position;
};

struct Survey {
  /// Nothing unless the node is one of the lists, or what `cdr`s leave of one.
  std::optional<Tail> tailIn(const Node &node) const;

  HeapVector<List *> lists;
  HeapMap<const Variable *, Tail> tails;
  /// The direct calls of clauses that have a rest list.
  HeapVector<DirectCall *> restCalls;
};

Survey surveyLists(Program &program);

/// Whether it is a call of `car`, `pair?`, `null?` or `%list-length`.
bool inspectsList(const Node &node);

/// Whether the node is the failure of one of the library's checks for a proper list.
bool refusesImproperList(const Node &node);

/// The last cdr of the list that a call of `apply` passes. What is put before it goes to `prefix`.
Node *appliedTail(const Node &call, Nodes &prefix);

} // namespace lispc::ir::lists
