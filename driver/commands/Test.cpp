#include "driver/commands/Test.h"

#include "driver/io/DriverError.h"
#include "driver/io/Files.h"
#include "driver/testing/Discovery.h"
#include "driver/testing/JUnit.h"

#include <llvm/Support/FileSystem.h>
#include <llvm/Support/Program.h>

#include <algorithm>
#include <chrono>
#include <unistd.h>

namespace lispc {
namespace {

using namespace testing;

struct Ending {
  int status;
  /// Empty if the process chose its status.
  std::string cause;
};

/// Each suite gets a process, so that one which crashes or exits takes no other with it.
Ending runInOwnProcess(const std::string &path, const MemoryFile &report, const Options &options) {
  const std::string reportPath =
      "/proc/" + std::to_string(getpid()) + "/fd/" + std::to_string(report.descriptor);
  setenv("LISPC_TEST_REPORT", reportPath.c_str(), 1);
  std::vector<llvm::StringRef> arguments{"lispc", "run"};
  arguments.insert(arguments.end(), options.buildArguments.begin(), options.buildArguments.end());
  arguments.insert(arguments.end(), {"--", path});
  Ending ending{};
  ending.status = llvm::sys::ExecuteAndWait(llvm::sys::fs::getMainExecutable(nullptr, nullptr),
                                            arguments, std::nullopt, {}, 0, 0, &ending.cause);
  return ending;
}

/// Empty if nothing went wrong, apart from what the results already say.
std::string problemOf(const Ending &ending, const std::vector<Result> &results) {
  // Many suites end by giving their count of failures, or 1, as the status.
  const auto failures = std::ranges::count_if(results, &Result::isFailure);
  if (ending.status < 0)
    return "it was stopped: " + ending.cause;
  if (ending.status == 0 || (failures > 0 && (ending.status == 1 || ending.status == failures)))
    return "";
  return results.empty()
             ? "it failed before its first test, with status " + std::to_string(ending.status)
             : "it ended with status " + std::to_string(ending.status) + " after " +
                   results.back().name;
}

SuiteRun runSuite(const std::string &path, bool mustHaveTests, const Options &options) {
  const MemoryFile report;
  const auto start = std::chrono::steady_clock::now();
  const Ending ending = runInOwnProcess(path, report, options);
  const std::chrono::duration<double> time = std::chrono::steady_clock::now() - start;
  SuiteRun run{path, parseRecords(report.content()), time.count()};
  std::string problem = problemOf(ending, run.results);
  if (problem.empty() && run.results.empty() && mustHaveTests)
    problem = "it ran no test";
  if (!problem.empty())
    run.results.push_back({.outcome = Outcome::Error, .name = problem});
  for (Result &result : run.results) {
    if (result.file.empty())
      result.file = path;
    writeOutput("-", describe(result), false);
  }
  return run;
}

std::vector<SuiteRun> runAll(const Options &options) {
  std::vector<SuiteRun> runs;
  for (const std::string &input : options.inputs) {
    const bool isFolder = llvm::sys::fs::is_directory(input);
    for (const std::string &path : isFolder ? findSuites(input, options) : std::vector{input})
      if (std::ranges::count(runs, path, &SuiteRun::path) == 0)
        runs.push_back(runSuite(path, !isFolder, options));
  }
  return runs;
}

} // namespace

int runTests(const Options &options) {
  for (const std::string &input : options.inputs)
    if (!llvm::sys::fs::exists(input))
      throw DriverError{"there is no file or folder '" + input + "'"};
  const std::vector<SuiteRun> runs = runAll(options);
  Counts counts;
  for (const SuiteRun &run : runs)
    counts.add(run);
  writeOutput("-", counts.summary(), false);
  if (!options.junitPath.empty())
    writeOutput(options.junitPath, asJUnitXml(runs), false);
  if (counts.total == 0)
    throw DriverError{"found no test"};
  return counts.failures + counts.errors == 0 ? 0 : inputErrorStatus;
}

} // namespace lispc
