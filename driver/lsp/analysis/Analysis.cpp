#include "driver/lsp/analysis/Analysis.h"

#include "frontend/library/Catalogue.h"
#include "frontend/program/Program.h"
#include "frontend/reader/Reader.h"
#include "runtime/core/Override.h"
#include "runtime/io/Printer.h"

namespace lispc::lsp {
namespace {

/// More than a terminal gets, since expansion stops there, and an editor needs the rest of the
/// file.
constexpr size_t mostErrors = 200;

/// If text/words.sld defines (text words), its imports start at the folder above `text`.
std::optional<std::string> folderOfLibraries(const SourceFile &file) {
  constexpr std::string_view keyword = "(define-library";
  const std::string_view stem = file.path.substr(0, file.path.rfind('.'));
  const SyntaxOptions syntax;
  for (size_t start = file.text.find(keyword); start != std::string_view::npos;
       start = file.text.find(keyword, start + 1)) {
    std::string path;
    Diagnostics().attempt([&] {
      const std::optional<Form> name = Reader(file, syntax, start + keyword.size()).read();
      for (const Form &part : name.value_or(Form()).elements())
        path += "/" + toText(part.datum, PrintMode::Display);
    });
    if (!path.empty() && stem.ends_with(path))
      return std::string(stem.substr(0, stem.size() - path.size() + 1));
  }
  return std::nullopt;
}

std::vector<std::string> searchPathFor(const SourceFile &file, const Workspace &workspace) {
  std::vector<std::string> folders = workspace.searchFolders();
  folders.insert(folders.begin(), folderOfLibraries(file).value_or(folderOf(file.path)));
  folders.push_back(folderOf(file.path));
  std::set<std::string> seen;
  std::erase_if(folders, [&](const std::string &folder) { return !seen.insert(folder).second; });
  return folders;
}

FrontendOptions optionsFor(const Workspace &workspace) {
  FrontendOptions options = workspace.options.frontend;
  options.macroSteps = workspace.settings.macroSteps.value_or(options.macroSteps);
  return options;
}

} // namespace

Analysis::Analysis(const Workspace &workspace, const std::string &root, Depth depth)
    : workspace(workspace), sources(workspace), recording(sources), session(optionsFor(workspace)) {
  const Override watching(observer, depth == Depth::Names ? &recording : observer);
  session.diagnostics.maximumErrors = mostErrors;
  session.diagnostics.attempt([&] {
    const SourceFile &file = loadSourceFile(root);
    session.options.searchPath = searchPathFor(file, workspace);
    buildProgram(file, workspace.languageOf(root));
  });
  diagnostics = session.diagnostics.take();
  recording.tryUnusedMacros();
}

Index &Analysis::index() {
  if (madeIndex == nullptr)
    madeIndex = create<Index>(recording, sources);
  return *madeIndex;
}

void prepareForAnalyses() {
  systemEnvironment();
  findExporter(intern("define"));
}

} // namespace lispc::lsp
