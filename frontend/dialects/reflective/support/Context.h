// Scopes as run-time data, for the dialects in which code can reach its own variables.
//
// A context is a frame or a table. A frame is a record that translated code makes and reads by
// position:
//
//   type     #(context parent table x y)
//   fields   the outer context, the frame's table or #f, then the values of x and y
//
// A frame gets a table only when it gains a name or a program asks for it. That table holds a cell
// for each field, so both stay views of the same variables.
//
// Compiled code assumes that names mean what its text says. It tests a flag before it relies on
// that, and each store by name clears the flags that watch the name.
#pragma once

#include "runtime/core/Objects.h"

namespace lispc {

/// Fills a variable that has not been defined yet. The dialects have no way to make this value.
inline constexpr Value unsetVariable = endOfFile;

inline constexpr size_t firstVariableField = 2;

/// Supplies the names of a context that cannot be changed or listed.
struct NameSource {
  virtual Value read(Value name) = 0;
  /// Called on a store into the context, or a request for its table. It does not return.
  virtual void refuse(std::string_view attempt) = 0;

protected:
  ~NameSource() = default;
};

Value makeReadOnlyContext(NameSource &source);

/// A frame with no variables.
Value makeEmptyFrame(Value parent);

/// The one value of the special form with this name.
Value specialFormNamed(Value name);

/// The name of a special form, or #f for any other value.
Value specialFormName(Value value);

/// Whether the value is a special form or a macro.
bool isOperative(Value value);

} // namespace lispc
