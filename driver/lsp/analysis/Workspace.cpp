#include "driver/lsp/analysis/Workspace.h"

#include "driver/lsp/protocol/Uri.h"

#include <algorithm>
#include <filesystem>

namespace lispc::lsp {
namespace {

[[noreturn]] void refuse(const std::string &complaint) {
  throw RequestError{ErrorCode::InvalidParameters, complaint};
}

/// Absolute, and ending in a slash. A relative one starts at `base`, or at the current folder.
std::string folderAt(const std::string &base, const std::string &folder) {
  std::error_code ignored;
  return std::filesystem::absolute(std::filesystem::path(base) / folder / "", ignored);
}

std::string firstOf(const std::vector<std::string> &folders) {
  return folders.empty() ? "./" : folders.front();
}

Settings withSetting(Settings settings, const json::Value &all, llvm::StringRef name,
                     const std::string &base) {
  if (name == "include") {
    settings.searchFolders.clear();
    for (const json::Value &folder : listMember(all, name)) {
      const std::optional<llvm::StringRef> text = folder.getAsString();
      if (!text)
        refuse("'include' must be a list of folders");
      settings.searchFolders.push_back(folderAt(base, text->str()));
    }
  } else if (name == "dialect") {
    settings.dialect = dialectNamed(textMember(all, name));
    if (settings.dialect == nullptr)
      refuse("unknown dialect '" + textMember(all, name) + "'; the dialects are " + listDialects());
  } else if (name == "macroSteps") {
    settings.macroSteps = std::max<size_t>(countMember(all, name), 1);
  } else if (name == "timeLimit") {
    settings.timeLimit = decltype(settings.timeLimit)(member(all, name).getAsNumber().value_or(0));
    if (settings.timeLimit.count() <= 0)
      refuse("'timeLimit' must be a positive number of seconds");
  } else {
    refuse("unknown setting '" + name.str() +
           "'; the settings are include, dialect, macroSteps and timeLimit");
  }
  return settings;
}

} // namespace

const Document *Workspace::find(const std::string &path) const {
  const auto found = documents.find(identityOfPath(path));
  return found != documents.end() ? &found->second : nullptr;
}

Document &Workspace::documentOf(const json::Value &parameters) {
  const std::string uri = textMember(parameters, "textDocument.uri");
  const auto found = documents.find(identityOfPath(pathOf(uri)));
  if (found == documents.end())
    refuse("'" + uri + "' is not open");
  return found->second;
}

std::string Workspace::pathOf(const std::string &uri) const {
  if (const std::optional<std::string> path = pathOfUri(uri))
    return *path;
  std::string name = uri;
  std::ranges::replace(name, '/', '|');
  return folderAt(firstOf(folders), "") + name;
}

std::string Workspace::uriOf(const std::string &path) const {
  const Document *document = find(path);
  return document != nullptr ? document->uri : uriOfPath(path);
}

void Workspace::configure(const json::Value &given) {
  // Lua has one value for the empty list and the empty object.
  const json::Object *members = given.getAsObject();
  if (members == nullptr && given != json::Array() && given != nullptr)
    refuse("the settings must be an object");
  settings = firstSettings;
  std::set<std::string> complaints;
  for (const auto &[name, value] : members != nullptr ? *members : json::Object()) {
    // Some clients keep `trace` for themselves in each server's section.
    if (value == nullptr || value == json::Object() || name == "trace")
      continue;
    try {
      settings = withSetting(settings, given, name, firstOf(folders));
    } catch (const RequestError &error) {
      complaints.insert(error.message);
    }
  }
  if (!complaints.empty())
    refuse(*complaints.begin());
}

std::vector<std::string> Workspace::searchFolders() const {
  std::vector<std::string> all = settings.searchFolders;
  for (const std::string &folder : options.frontend.searchPath)
    all.push_back(folderAt("", folder));
  all.insert(all.end(), folders.begin(), folders.end());
  return all;
}

const Dialect *Workspace::languageOf(const std::string &path) const {
  if (const Document *document = find(path); document != nullptr && document->language != nullptr)
    return document->language;
  // One dialect is chosen for all the files of a workspace, so a telling name comes first.
  const std::filesystem::path file = path;
  for (const Dialect *dialect : allDialects().subspan(1))
    if ((file.has_extension() && file.extension() == dialect->extension) ||
        file.filename() == dialect->preludeName)
      return dialect;
  if (file.extension() == ".sld")
    return nullptr;
  return settings.dialect != nullptr ? settings.dialect : options.dialect;
}

} // namespace lispc::lsp
