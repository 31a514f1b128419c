#include "driver/testing/JUnit.h"

#include <llvm/ADT/StringExtras.h>
#include <llvm/Support/JSON.h>
#include <llvm/Support/raw_ostream.h>

#include <algorithm>

namespace lispc::testing {
namespace {

/// XML has no way to write most control characters, or bytes that are not UTF-8.
std::string escaped(const std::string &text) {
  std::string valid = llvm::json::isUTF8(text) ? text : llvm::json::fixUTF8(text);
  std::ranges::replace_if(
      valid, [](unsigned char byte) { return byte < ' ' && byte != '\n' && byte != '\t'; }, '?');
  std::string result;
  llvm::raw_string_ostream stream(result);
  llvm::printHTMLEscaped(valid, stream);
  return result;
}

std::string attribute(const char *name, const std::string &value) {
  return std::string(" ") + name + "=\"" + escaped(value) + "\"";
}

std::string attributesOf(const Counts &counts) {
  return attribute("tests", std::to_string(counts.total)) +
         attribute("failures", std::to_string(counts.failures)) +
         attribute("errors", std::to_string(counts.errors)) +
         attribute("skipped", std::to_string(counts.skips + counts.expectedFailures));
}

/// Empty for a test that passed.
std::string verdictOf(const Result &result) {
  if (result.outcome == Outcome::Error)
    return "<error" + attribute("message", result.name) + "/>";
  if (result.isFailure()) {
    const char *message = result.outcome == Outcome::Fail ? "failed" : "passed unexpectedly";
    return "<failure" + attribute("message", message) + ">" + escaped(describe(result)) +
           "</failure>";
  }
  if (result.outcome == Outcome::ExpectedFailure)
    return "<skipped" + attribute("message", "failed as expected") + "/>";
  return result.outcome == Outcome::Skip ? "<skipped/>" : "";
}

std::string testCaseOf(const Result &result) {
  const std::string verdict = verdictOf(result);
  return "    <testcase" +
         attribute("classname", result.group.empty() ? result.file : result.group) +
         attribute("name", result.name) + attribute("file", result.file) +
         (result.line > 0 ? attribute("line", std::to_string(result.line)) : "") +
         (verdict.empty() ? "/>\n" : ">\n      " + verdict + "\n    </testcase>\n");
}

} // namespace

std::string asJUnitXml(const std::vector<SuiteRun> &runs) {
  Counts all;
  std::string suites;
  for (const SuiteRun &run : runs) {
    Counts counts;
    counts.add(run);
    all.add(run);
    suites += "  <testsuite" + attribute("name", run.path) + attributesOf(counts) +
              attribute("time", std::to_string(run.seconds)) + ">\n";
    for (const Result &result : run.results)
      suites += testCaseOf(result);
    suites += "  </testsuite>\n";
  }
  return "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<testsuites" + attributesOf(all) + ">\n" +
         suites + "</testsuites>\n";
}

} // namespace lispc::testing
