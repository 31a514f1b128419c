#include "driver/commands/Doc.h"

#include "driver/io/DriverError.h"
#include "driver/io/Files.h"
#include "driver/reference/Lookup.h"
#include "driver/reference/Pages.h"
#include "driver/stages/Frontend.h"

#include <llvm/Support/FileSystem.h>

namespace lispc {
namespace {

void writePages(const std::string &folder) {
  if (const std::error_code error = llvm::sys::fs::create_directories(folder))
    throw DriverError{"cannot make the folder '" + folder + "': " + error.message()};
  for (const auto &[name, text] : reference::referencePages())
    writeOutput(std::string(folder).append("/").append(name), text, false);
}

} // namespace

int showDocumentation(const Options &options) {
  Session session(options.frontend);
  if (!options.outputPath.empty())
    writePages(options.outputPath);
  else if (options.inputs.empty())
    writeOutput("-", reference::listLibraries(), false);
  const char *separator = "";
  for (const std::string &subject : options.inputs)
    session.diagnostics.attempt([&] {
      const std::string text = reference::lookUp(subject);
      writeOutput("-", std::exchange(separator, "\n") + text, false);
    });
  return printDiagnostics(session) ? 0 : inputErrorStatus;
}

} // namespace lispc
