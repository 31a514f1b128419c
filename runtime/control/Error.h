// Error objects, and raising them from C++.
//
// Raising calls the program's current handler, which leaves by a jump: no destructor runs in the
// frames between. So raise before acquiring a resource, or after releasing it.
#pragma once

#include "runtime/core/Heap.h"
#include "runtime/core/TypeSet.h"

#include <initializer_list>
#include <string_view>

namespace lispc {

enum class ErrorCategory : uint8_t {
  General,
  File,
  Read,
  Thrown,
  // Those of SRFI 18. The message of the first holds the report of its one irritant.
  Uncaught,
  Terminated,
  JoinTimeout,
  AbandonedMutex,
  Json,
  Csv,
  /// Another program has failed. The last irritant is its status.
  Process,
};

/// Shown as "TAG: MESSAGE IRRITANT...", without the tag when that is `error`.
struct Error : Object<ObjectKind::Error> {
  /// What `catch` matches: the name of the built-in that failed, or the tag given to `throw`.
  Slot catchTag;
  Slot message;
  /// A list. For `throw`, it holds the thrown value.
  Slot irritants;
  ErrorCategory category;
  /// The value of errno, if the operating system has reported the error.
  int cause = 0;
};

Value makeError(Value tag, Value message, Value irritants, ErrorCategory category);

/// Hands `object` to the current handler. With none, reports it and ends the program.
[[noreturn]] void raiseObject(Value object);

/// `who` is the built-in's name in Lisp.
[[noreturn, gnu::cold]] void raiseError(std::string_view who, std::string_view message,
                                        std::initializer_list<Value> irritants = {},
                                        ErrorCategory category = ErrorCategory::General);

/// "WHO: expected EXPECTATION, got ACTUAL".
[[noreturn, gnu::cold]] void raiseWrongType(std::string_view who, std::string_view expectation,
                                            Value actual);

/// For an index that is no integer, or outside a vector, string or bytevector.
[[noreturn, gnu::cold]] void raiseBadIndex(std::string_view who, Value sequence, Value index);

[[noreturn, gnu::cold]] void raiseUndefinedVariable(Value name) asm("lispc_raise_undefined");

/// The message for a raised object, without a location. It takes the printer, so runtime/io
/// defines it.
std::string describeRaisedObject(Value object);

} // namespace lispc
