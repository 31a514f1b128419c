// The results of a test suite. The library (srfi 64) writes one record for each to the file that
// LISPC_TEST_REPORT names, as Lisp data:
//
//   (kind "group / group" "name" "file" line "details")
#pragma once

#include <cstdint>
#include <string>
#include <vector>

namespace lispc::testing {

/// `Error` stands for a suite that could not be built or run to its end.
enum class Outcome : uint8_t { Pass, Fail, UnexpectedPass, ExpectedFailure, Skip, Error };

struct Result {
  bool isFailure() const { return outcome == Outcome::Fail || outcome == Outcome::UnexpectedPass; }

  Outcome outcome;
  std::string group;
  std::string name;
  std::string file;
  /// Zero if it is not known.
  size_t line = 0;
  /// Whole lines.
  std::string details;
};

struct SuiteRun {
  std::string path;
  std::vector<Result> results;
  double seconds = 0;
};

/// Stops at a record that is cut short, as by a crash.
std::vector<Result> parseRecords(const std::string &records);

/// What to tell the user of a result. Empty unless something went wrong.
std::string describe(const Result &result);

struct Counts {
  void add(const SuiteRun &run);
  std::string summary() const;

  size_t passes = 0;
  size_t failures = 0;
  size_t expectedFailures = 0;
  size_t skips = 0;
  size_t errors = 0;
  size_t total = 0;
};

} // namespace lispc::testing
