#include "runtime/control/Error.h"

#include "runtime/control/Call.h"
#include "runtime/control/Failure.h"
#include "runtime/control/Sites.h"
#include "runtime/core/Mutator.h"
#include "runtime/core/Objects.h"
#include "runtime/primitives/Functions.h"

namespace lispc {

Value makeError(Value tag, Value message, Value irritants, ErrorCategory category) {
  return Value::of(new (allocate(sizeof(Error))) Error{{}, tag, message, irritants, category});
}

void raiseObject(Value object) {
  releaseLocksForError();
  const Value handlers = mutator->dynamicState.handlers;
  if (handlers == emptyList)
    fail(describeRaisedObject(object));
  mutator->dynamicState.handlers = cdr(handlers);
  const uint32_t failingCall = takeFailingCall();
  callProcedure(car(handlers), {object});
  noteFailingCall(failingCall);
  raiseError("raise",
             "the handler returned, but this cannot continue: " + describeRaisedObject(object));
}

void raiseError(std::string_view who, std::string_view message,
                std::initializer_list<Value> irritants, ErrorCategory category) {
  raiseObject(makeError(intern(who), makeString(message), makeList(irritants), category));
}

void raiseWrongType(std::string_view who, std::string_view expectation, Value actual) {
  raiseError(who, "expected " + std::string(expectation) + ", got", {actual});
}

void raiseBadIndex(std::string_view who, Value sequence, Value index) {
  if (!hasType(index, types::ExactInteger))
    raiseWrongType(who, "an exact integer as the index", index);
  const Value length = *reinterpret_cast<const Value *>(sequence.bits & ~tagMask);
  raiseError(who,
             "index out of range for " + describe(typeOf(sequence)) + " of length " +
                 std::to_string(toIndex(length)) + ":",
             {index});
}

void raiseUndefinedVariable(Value name) {
  raiseError("error", "variable used before its definition:", {name});
}

void raiseOutOfMemory() {
  // With the heap full, not even the error object can be made.
  bool &makingError = mutator->failure.isReportingFullHeap;
  if (std::exchange(makingError, true)) {
    makingError = false;
    fail("out of memory");
  }
  const Value error =
      makeError(intern("error"), makeString("out of memory"), emptyList, ErrorCategory::General);
  makingError = false;
  raiseObject(error);
}

namespace primitives {

Value stackOverflow() { failByStackOverflow(); }

Value raiseValue(Value object) { raiseObject(object); }

Value raiseNewError(Value tag, Value message, Value irritants) {
  raiseObject(makeError(tag, message, irritants, ErrorCategory::General));
}

Value raiseTypeError(Value who, Value expectation, Value actual) {
  raiseWrongType(symbolName(who), toUtf8(expectation), actual);
}

Value newError(Value tag, Value message, Value irritants, Value category) {
  return makeError(tag, message, irritants, static_cast<ErrorCategory>(toIndex(category)));
}

Value errorTag(Value error) { return error.as<Error>().catchTag; }
Value errorMessage(Value error) { return error.as<Error>().message; }
Value errorIrritants(Value error) { return error.as<Error>().irritants; }
Value errorCategory(Value error) { return fixnum(static_cast<int>(error.as<Error>().category)); }
Value errorCause(Value error) { return fixnum(error.as<Error>().cause); }

} // namespace primitives
} // namespace lispc
