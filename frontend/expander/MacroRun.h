#pragma once

#include "frontend/expander/Environment.h"

namespace lispc {

/// One use of a macro whose code is running. The primitives of this folder consult it. Its
/// functions are virtual so that a program which only handles syntax as data links no expander.
class MacroRun {
public:
  MacroRun() : outer(std::exchange(current, this)) {}
  MacroRun(const MacroRun &) = delete;

  /// Null for `home` means the scope in which the macro is defined.
  virtual Value rename(Value identifier, Environment *home) = 0;
  virtual bool haveSameMeaning(Value left, Value right) = 0;

  static inline thread_local MacroRun *current = nullptr;

protected:
  ~MacroRun() { current = outer; }

private:
  MacroRun *outer;
};

} // namespace lispc
