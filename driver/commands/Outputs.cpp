#include "driver/commands/Outputs.h"

#include "driver/io/DriverError.h"
#include "driver/io/Files.h"
#include "frontend/source/Files.h"

#include <llvm/Support/FileSystem.h>
#include <llvm/Support/Path.h>

namespace lispc {
namespace {

namespace fs = llvm::sys::fs;

std::string outputPathFor(const Options &options) {
  if (!options.outputPath.empty())
    return options.outputPath;
  const std::string &input = options.inputs[0];
  const std::string stem = input == "-" ? "a" : llvm::sys::path::stem(input).str();
  const bool textGoesToFile = options.stopsAtText && input != "-";
  switch (options.output) {
  case Output::Llvm:
    return textGoesToFile ? stem + ".ll" : "-";
  case Output::Assembly:
    return textGoesToFile ? stem + ".s" : "-";
  case Output::Bitcode:
    return stem + ".bc";
  case Output::Object:
    return stem + ".o";
  case Output::Executable:
    return input == "-" ? "a.out" : stem;
  case Output::StaticLibrary:
    return "lib" + stem + ".a";
  case Output::SharedLibrary:
    return "lib" + stem + ".so";
  default:
    return "-";
  }
}

std::string depfilePathFor(const Options &options, const std::string &output) {
  if (!options.depfile.path.empty())
    return options.depfile.path;
  llvm::SmallString<128> path(output);
  llvm::sys::path::replace_extension(path, "d");
  return std::string(path);
}

void refuseToOverwrite(const std::string &output, const std::vector<std::string> &inputs) {
  if (output == "-" || !fs::is_regular_file(output))
    return;
  for (const std::string &input : inputs)
    if (fs::equivalent(output, input))
      throw DriverError{"the output would overwrite the input '" + input +
                        "'; name another with -o"};
}

/// Whether two paths name the same file, even if it does not exist yet.
bool isSamePlace(const std::string &left, const std::string &right) {
  const auto folder = [](const std::string &path) { return folderOf(path) + "."; };
  return llvm::sys::path::filename(left) == llvm::sys::path::filename(right) &&
         fs::equivalent(folder(left), folder(right));
}

std::string depfileText(const DepfileOptions &options, const std::string &output,
                        const std::vector<std::string> &dependencies) {
  if (!options.targets.empty())
    return formatDepfile(options.targets, dependencies, options.hasEmptyRules);
  if (output == "-")
    throw UsageError{"a depfile needs a target; name one with -o or -MT"};
  return formatDepfile({{quoteForMake(output)}}, dependencies, options.hasEmptyRules);
}

} // namespace

void writeOutputs(std::string_view bytes, const Options &options, const Inputs &inputs) {
  std::vector<std::string> dependencies;
  for (const InputFile &file : inputs.files)
    if (file.exists)
      dependencies.push_back(file.path);
  std::vector<std::string> protectedFiles = dependencies;
  if (options.inputs[0] == "-")
    protectedFiles.emplace_back("/dev/stdin");

  const std::string path = outputPathFor(options);
  refuseToOverwrite(path, protectedFiles);
  PendingFile output(path, bytes, options.output == Output::Executable);
  if (options.depfile.isWanted) {
    const std::string text = depfileText(options.depfile, path, dependencies);
    const std::string depfilePath = depfilePathFor(options, path);
    refuseToOverwrite(depfilePath, protectedFiles);
    if (isSamePlace(depfilePath, path))
      throw UsageError{"the depfile and the output are both '" + path + "'; name another with -MF"};
    // The depfile is written first. After a crash in between, the build tool then remakes the old
    // output. A new output with an old depfile would look up to date.
    writeOutput(depfilePath, text, false);
  }
  output.commit();
}

} // namespace lispc
