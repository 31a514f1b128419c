#include "driver/testing/Results.h"

#include "frontend/reader/Reader.h"
#include "runtime/core/TypeSet.h"
#include "runtime/io/Port.h"

#include <algorithm>

namespace lispc::testing {
namespace {

/// In the order of Outcome.
constexpr std::string_view kindNames[] = {"pass", "fail", "xpass", "xfail", "skip"};

std::optional<Result> parseRecord(const Form &record) {
  constexpr TypeSet shape[] = {types::Symbol, types::String, types::String,
                               types::String, types::Index,  types::String};
  const Forms parts = record.elements();
  if (!std::ranges::equal(parts, shape, hasType, &Form::datum))
    return std::nullopt;
  const auto *kind = std::ranges::find(kindNames, symbolName(parts[0].datum));
  if (kind == std::end(kindNames))
    return std::nullopt;
  return Result{static_cast<Outcome>(kind - kindNames),
                toUtf8(parts[1].datum),
                toUtf8(parts[2].datum),
                toUtf8(parts[3].datum),
                toIndex(parts[4].datum),
                toUtf8(parts[5].datum)};
}

} // namespace

std::vector<Result> parseRecords(const std::string &records) {
  std::vector<Result> results;
  const SyntaxOptions syntax;
  Reader reader(openMemoryInputPort(records, ReadsText), syntax);
  Diagnostics().attempt([&] {
    while (const std::optional<Form> record = reader.read())
      if (std::optional<Result> result = parseRecord(*record))
        results.push_back(std::move(*result));
  });
  return results;
}

std::string describe(const Result &result) {
  if (result.outcome == Outcome::Error)
    return result.file + ": ERROR " + result.name + "\n";
  if (!result.isFailure())
    return "";
  const bool isPass = result.outcome == Outcome::UnexpectedPass;
  return result.file + (result.line > 0 ? ":" + std::to_string(result.line) : "") +
         (isPass ? ": XPASS " : ": FAIL ") + (result.group.empty() ? "" : result.group + " / ") +
         result.name + "\n" + (isPass ? "  it passed, but was expected to fail\n" : result.details);
}

void Counts::add(const SuiteRun &run) {
  for (const Result &result : run.results) {
    passes += result.outcome == Outcome::Pass ? 1 : 0;
    failures += result.isFailure() ? 1 : 0;
    expectedFailures += result.outcome == Outcome::ExpectedFailure ? 1 : 0;
    skips += result.outcome == Outcome::Skip ? 1 : 0;
    errors += result.outcome == Outcome::Error ? 1 : 0;
  }
  total += run.results.size();
}

std::string Counts::summary() const {
  const auto ifAny = [](size_t count, const char *label) {
    return count > 0 ? ", " + std::to_string(count) + " " + label : "";
  };
  return std::to_string(passes) + " passed, " + std::to_string(failures) + " failed" +
         ifAny(expectedFailures, "failed as expected") + ifAny(skips, "skipped") +
         ifAny(errors, errors == 1 ? "file had an error" : "files had errors") + "\n";
}

} // namespace lispc::testing
