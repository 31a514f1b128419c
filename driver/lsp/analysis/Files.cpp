#include "driver/lsp/analysis/Files.h"

#include "driver/lsp/analysis/Analysis.h"
#include "driver/lsp/protocol/Uri.h"
#include "frontend/library/Unit.h"

#include <algorithm>
#include <filesystem>
#include <fstream>

namespace lispc::lsp {
namespace {

namespace fs = std::filesystem;

constexpr size_t mostEntries = 200'000;

bool isScript(const fs::path &path) {
  char start[100] = {};
  std::ifstream(path).get(start, sizeof start);
  const std::string_view line = start;
  return line.starts_with("#!") && line.find("lispc") != std::string_view::npos;
}

/// The path must be that of a regular file.
bool isSource(const fs::path &path) {
  return std::ranges::count(sourceExtensions(), path.extension().native()) > 0 ||
         path.extension() == ".sps" || path.extension() == ".ss" ||
         (!path.has_extension() && isScript(path)) ||
         std::ranges::count(allDialects(), path.filename().native(), &Dialect::preludeName) > 0;
}

class Finder {
public:
  void add(const std::string &path) {
    if (identities.insert(identityOfPath(path)).second)
      files.paths.push_back(path);
  }

  /// Skips hidden entries, and links to folders.
  void addFolder(const fs::path &folder, bool goesDeeper) {
    std::error_code error;
    for (fs::directory_iterator entry(folder, error), end; !error && entry != end;
         entry.increment(error)) {
      files.isComplete = ++entryCount <= mostEntries;
      if (!files.isComplete)
        return;
      std::error_code ignored;
      if (entry->path().filename().native().starts_with('.'))
        continue;
      if (goesDeeper && entry->is_directory(ignored) && !entry->is_symlink(ignored))
        addFolder(entry->path(), true);
      else if (entry->is_regular_file(ignored) && isSource(entry->path()))
        add(entry->path());
    }
  }

  void addDocuments(const Workspace &workspace) {
    for (const auto &entry : workspace.documents)
      add(entry.second.path);
  }

  SourceFiles finish() {
    std::ranges::sort(files.paths);
    return files;
  }

private:
  SourceFiles files;
  std::set<std::string> identities;
  size_t entryCount = 0;
};

/// The files that seem to include this one, from its own folder and the two above it.
json::Value findLikelyIncluders(const Workspace &workspace, const fs::path &path) {
  constexpr size_t folderCount = 3;
  Finder finder;
  finder.addDocuments(workspace);
  fs::path folder = path;
  for (size_t count = 0; count < folderCount; ++count)
    finder.addFolder(folder = folder.parent_path(), false);
  json::Array includers;
  for (const std::string &other : finder.finish().paths) {
    const std::string text = textOf(workspace, other);
    if (text.find("(include") != std::string::npos &&
        text.find(path.filename().native() + '"') != std::string::npos)
      includers.emplace_back(uriOfPath(other));
  }
  return includers;
}

bool includes(const Workspace &workspace, const std::string &root, const std::string &path) {
  const Analysis analysis(workspace, root, Depth::Diagnostics);
  const SourceFile *file = analysis.sources.fileOf(path);
  return file != nullptr && file->includer != nullptr;
}

} // namespace

SourceFiles findSourceFiles(const Workspace &workspace) {
  Finder finder;
  finder.addDocuments(workspace);
  for (const std::string &folder : workspace.searchFolders())
    finder.addFolder(folder, true);
  for (const auto &entry : workspace.documents)
    finder.addFolder(folderOf(entry.second.path), false);
  return finder.finish();
}

std::string textOf(const Workspace &workspace, const std::string &path) {
  if (const Document *document = workspace.find(path))
    return document->text;
  std::string text;
  Diagnostics().attempt([&] { text = loadSourceFile(path).text; });
  return text;
}

std::string findRoot(const Workspace &workspace, const std::string &path,
                     const Isolation &isolation) {
  std::set<std::string> tried{identityOfPath(path)};
  std::string root = path;
  for (std::string inner; std::exchange(inner, root) != root;) {
    const json::Value includers =
        isolation.run([&] { return findLikelyIncluders(workspace, inner); });
    for (const json::Value &uri : *includers.getAsArray()) {
      const std::string other = workspace.pathOf(uri.getAsString().value_or("").str());
      if (root == inner && tried.insert(identityOfPath(other)).second &&
          isolation.run([&] { return includes(workspace, other, path); }) == true)
        root = other;
    }
  }
  return root;
}

} // namespace lispc::lsp
