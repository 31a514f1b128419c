// The words for a raised object.
#include "runtime/control/Call.h"
#include "runtime/control/Error.h"
#include "runtime/core/Objects.h"
#include "runtime/io/Printer.h"
#include "runtime/primitives/Functions.h"

namespace lispc {
namespace {

constexpr size_t longestValueText = 300;

Slot errorPrinter = falseValue;

std::string showValue(Value value) {
  // An error inside the printer must not be printed by it again.
  const bool wasInPrinter = std::exchange(mutator->failure.isInErrorPrinter, true);
  const Value printer = wasInPrinter ? falseValue : Value(errorPrinter);
  const Value text = isTrue(printer) ? callProcedure(printer, {value}) : falseValue;
  mutator->failure.isInErrorPrinter = wasInPrinter;
  if (text.is<String>())
    return toText(text, PrintMode::Display, longestValueText);
  return toText(value, PrintMode::Write, longestValueText);
}

std::string describeError(const Error &error) {
  const std::string tag = toText(error.catchTag, PrintMode::Display);
  std::string text;
  if (error.category == ErrorCategory::Thrown)
    text = "uncaught throw: " + tag;
  else
    text = (tag == "error" ? "" : tag + ": ") + toText(error.message, PrintMode::Display);
  if (error.category == ErrorCategory::Uncaught)
    return text;
  for (const Value irritant : ListElements(error.irritants))
    text += " " + showValue(irritant);
  return text;
}

} // namespace

std::string describeRaisedObject(Value object) {
  if (object.is<Error>())
    return describeError(object.as<Error>());
  return "uncaught exception: " + showValue(object);
}

namespace primitives {

Value raisedObjectText(Value object) {
  return makeStringKeepingBytes(describeRaisedObject(object));
}

Value setErrorPrinter(Value printer) {
  errorPrinter = printer;
  return unspecified;
}

} // namespace primitives
} // namespace lispc
