#include "driver/testing/Discovery.h"

#include "driver/io/DriverError.h"
#include "driver/io/Inputs.h"
#include "driver/stages/Frontend.h"
#include "frontend/program/Program.h"
#include "frontend/source/Files.h"

#include <algorithm>
#include <filesystem>
#include <set>

namespace lispc::testing {
namespace {

namespace fs = std::filesystem;

constexpr std::string_view programExtensions[] = {".lisp", ".scm", ".sps", ".ss"};

std::set<std::string> programsUnder(const std::string &folder) {
  std::set<std::string> paths;
  std::error_code error;
  for (fs::recursive_directory_iterator entry(folder, error), end; !error && entry != end;
       entry.increment(error)) {
    const fs::path &path = entry->path();
    if (path.filename().string().starts_with('.'))
      entry.disable_recursion_pending();
    else if (std::ranges::count(programExtensions, path.extension().string()) > 0 &&
             isRegularFile(path))
      paths.insert(path);
  }
  if (error)
    throw DriverError{"cannot read all of the folder '" + folder + "': " + error.message()};
  return paths;
}

fs::path identityOf(const std::string &path) {
  std::error_code ignored;
  return fs::weakly_canonical(path, ignored);
}

/// A file with errors is judged by its text, so that a broken suite does not go unnoticed.
bool isSuite(const std::string &path, const Options &options) {
  Session session(frontendOptionsFor(options, path));
  const SourceFile *file = nullptr;
  if (!session.diagnostics.attempt([&] { file = &loadSourceFile(path); }))
    return true;
  if (const std::optional<core::Program> program = buildProgram(*file, options.dialect))
    return std::ranges::count(program->builtIns, intern("%run-test"), &core::Variable::name) > 0;
  return file->text.find("(test-") != std::string_view::npos ||
         file->text.find("(srfi 64)") != std::string_view::npos;
}

} // namespace

std::vector<std::string> findSuites(const std::string &folder, const Options &options) {
  std::vector<std::string> suites;
  std::set<fs::path> parts;
  for (const std::string &path : programsUnder(folder)) {
    const Inputs inputs;
    if (!isSuite(path, options))
      continue;
    suites.push_back(path);
    for (const InputFile &input : inputs.files)
      if (input.exists && identityOf(input.path) != identityOf(path))
        parts.insert(identityOf(input.path));
  }
  std::erase_if(suites, [&](const std::string &path) { return parts.contains(identityOf(path)); });
  return suites;
}

} // namespace lispc::testing
