#include "runtime/control/Report.h"

#include "runtime/control/Call.h"
#include "runtime/control/Program.h"
#include "runtime/core/Error.h"
#include "runtime/core/Objects.h"
#include "runtime/io/Port.h"
#include "runtime/io/Printer.h"
#include "runtime/primitives/Functions.h"

#include <algorithm>
#include <cstdio>
#include <cstdlib>
#include <cstring>

namespace lispc {

int failureStatus = uncaughtErrorStatus;
void (*onFailure)(std::string_view) = reportFailureAndExit;

namespace {

constexpr size_t longestValueText = 300;
constexpr size_t longestBacktrace = 30;
constexpr size_t longestFoldedCycle = 8;

using Sites = std::span<const Site *const>;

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

std::string position(const Site &site) {
  return std::string(site.file) + ":" + std::to_string(site.line) + ":" +
         std::to_string(site.column);
}

bool isSamePlace(const Site *left, const Site *right) {
  return left->line == right->line && left->column == right->column &&
         std::strcmp(left->file, right->file) == 0;
}

/// How many times the first `period` sites come again, directly after themselves.
size_t countRepeats(Sites sites, size_t period) {
  size_t matched = 0;
  while (period + matched < sites.size() && isSamePlace(sites[matched], sites[period + matched]))
    ++matched;
  return matched / period;
}

/// Appends the next frame, or the next cycle of frames, and returns how many that covered.
size_t appendFrames(std::string &text, Sites sites) {
  size_t period = 1;
  while (period <= longestFoldedCycle && countRepeats(sites, period) < 2)
    ++period;
  const bool folds = period <= longestFoldedCycle;
  for (const Site *site : sites.first(folds ? period : 1)) {
    const char *name = *site->procedure != '\0' ? site->procedure : "the top level";
    text += "  in " + std::string(name) + " at " + position(*site) + "\n";
  }
  if (!folds)
    return 1;
  const size_t repeats = countRepeats(sites, period);
  text += period == 1 ? "  ... the call above repeats "
                      : "  ... the " + std::to_string(period) + " calls above repeat ";
  text += std::to_string(repeats) + " more times\n";
  return period * (repeats + 1);
}

} // namespace

std::string describeRaisedObject(Value object) {
  if (object.is<Error>())
    return describeError(object.as<Error>());
  return "uncaught exception: " + showValue(object);
}

std::string formatFailure(std::string_view message, Sites sites) {
  std::string text = sites.empty() ? "" : position(*sites.front()) + ": ";
  text += "error: " + std::string(message) + "\n";
  if (sites.size() == 1 && *sites.front()->procedure == '\0')
    return text;
  for (size_t entries = 0; !sites.empty() && entries < longestBacktrace; ++entries)
    sites = sites.subspan(appendFrames(text, sites));
  if (!sites.empty())
    text += "  ... and " + std::to_string(sites.size()) + " more calls\n";
  return text;
}

void reportFailureAndExit(std::string_view message) {
  const std::string report = formatFailure(message, currentSites());
  flushAllPorts();
  std::fwrite(report.data(), 1, report.size(), stderr);
  std::exit(failureStatus);
}

void fail(std::string_view message) {
  onFailure(message);
  std::abort();
}

namespace primitives {

Value raisedObjectText(Value object) { return makeString(describeRaisedObject(object)); }

Value setErrorPrinter(Value printer) {
  errorPrinter = printer;
  return unspecified;
}

} // namespace primitives
} // namespace lispc
