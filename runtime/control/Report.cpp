#include "runtime/control/Report.h"

#include "runtime/control/Backtrace.h"
#include "runtime/control/Call.h"
#include "runtime/control/Program.h"
#include "runtime/core/Error.h"
#include "runtime/core/Objects.h"
#include "runtime/io/Port.h"
#include "runtime/io/Printer.h"
#include "runtime/primitives/Functions.h"

#include <cstdio>
#include <cstdlib>

namespace lispc {

int failureStatus = uncaughtErrorStatus;
void (*onFailure)(std::string_view) = reportFailureAndExit;

namespace {

constexpr size_t longestValueText = 300;

Value errorPrinter = falseValue;

std::string showValue(Value value) {
  // Taken away meanwhile, so that a printer which fails cannot recurse.
  const Value printer = std::exchange(errorPrinter, falseValue);
  const Value text = isTrue(printer) ? callProcedure(printer, {value}) : falseValue;
  errorPrinter = printer;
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

std::string formatFailure(std::string_view message) {
  Backtrace backtrace;
  walkStack(backtrace);
  const std::string place = backtrace.innermostPlace();
  return (place.empty() ? "" : place + ": ") + "error: " + std::string(message) + "\n" +
         backtrace.format();
}

void reportFailureAndExit(std::string_view message) {
  const std::string report = formatFailure(message);
  flushAllPorts();
  std::fwrite(report.data(), 1, report.size(), stderr);
  exitThroughC(failureStatus);
}

void fail(std::string_view message) {
  onFailure(message);
  std::abort();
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
