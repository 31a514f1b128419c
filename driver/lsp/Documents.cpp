#include "driver/lsp/Documents.h"

#include "driver/lsp/protocol/Uri.h"

#include <algorithm>

namespace lispc::lsp {
namespace {

void touch(Workspace &workspace, const std::string &path) {
  const std::string &changed = workspace.latest = identityOfPath(path);
  for (auto &[identity, document] : workspace.documents)
    document.isStale |= identity == changed || document.dependencies.contains(changed) ||
                        document.dependencies.contains(Document::anyFile);
}

/// To look for a file that includes each document is too costly for each keystroke.
void touchAll(Workspace &workspace) {
  for (auto &entry : workspace.documents) {
    entry.second.isStale = true;
    entry.second.isRootKnown = false;
  }
}

std::string pathIn(const Workspace &workspace, const json::Value &parameters) {
  return workspace.pathOf(textMember(parameters, "textDocument.uri"));
}

json::Value versionIn(const json::Value &parameters) {
  const json::Value *version = findMember(parameters, "textDocument.version");
  return version != nullptr ? *version : nullptr;
}

/// Editors call any Lisp "lisp", so only the name of another dialect tells something.
const Dialect *languageIn(const json::Value &parameters) {
  const json::Value *name = findMember(parameters, "textDocument.languageId");
  const Dialect *dialect =
      name != nullptr ? dialectNamed(name->getAsString().value_or("")) : nullptr;
  return dialect != &defaultDialect() ? dialect : nullptr;
}

std::optional<std::string> folderOfUri(const std::string &uri) {
  const std::optional<std::string> path = pathOfUri(uri);
  return path && !path->ends_with('/') ? *path + "/" : path;
}

void addFolder(Workspace &workspace, const std::string &uri) {
  if (const std::optional<std::string> folder = folderOfUri(uri))
    workspace.folders.push_back(*folder);
}

} // namespace

void openDocument(Workspace &workspace, const json::Value &parameters) {
  const std::string path = pathIn(workspace, parameters);
  const Document document{.uri = textMember(parameters, "textDocument.uri"),
                          .path = path,
                          .text = textMember(parameters, "textDocument.text"),
                          .version = versionIn(parameters),
                          .language = languageIn(parameters),
                          .root = path};
  workspace.documents.insert_or_assign(identityOfPath(path), document);
  touch(workspace, path);
}

void changeDocument(Workspace &workspace, const json::Value &parameters) {
  Document &document = workspace.documentOf(parameters);
  std::string text = document.text;
  for (const json::Value &change : listMember(parameters, "contentChanges")) {
    if (const json::Value *range = findMember(change, "range"))
      text =
          replaceRanges(text, parseRange(*range), textMember(change, "text"), workspace.encoding);
    else
      text = textMember(change, "text");
  }
  document.text = std::move(text);
  document.version = versionIn(parameters);
  touch(workspace, document.path);
}

void saveDocument(Workspace &workspace, const json::Value & /*parameters*/) { touchAll(workspace); }

void closeDocument(Workspace &workspace, const json::Value &parameters) {
  const std::string path = pathIn(workspace, parameters);
  workspace.documents.erase(identityOfPath(path));
  touch(workspace, path);
}

void changeFiles(Workspace &workspace, const json::Value &parameters) {
  for (const json::Value &change : listMember(parameters, "changes"))
    touch(workspace, workspace.pathOf(textMember(change, "uri")));
}

void changeSettings(Workspace &workspace, const json::Value &section) {
  touchAll(workspace);
  workspace.configure(section);
}

void changeFolders(Workspace &workspace, const json::Value &parameters) {
  for (const json::Value &folder : listMember(parameters, "event.removed"))
    std::erase(workspace.folders, folderOfUri(textMember(folder, "uri")));
  for (const json::Value &folder : listMember(parameters, "event.added"))
    addFolder(workspace, textMember(folder, "uri"));
  touchAll(workspace);
}

void takeFirstFolders(Workspace &workspace, const json::Value &parameters) {
  workspace.folders.clear();
  if (const json::Value *folders = findMember(parameters, "workspaceFolders");
      folders != nullptr && folders->getAsArray() != nullptr)
    for (const json::Value &folder : *folders->getAsArray())
      addFolder(workspace, textMember(folder, "uri"));
  if (workspace.folders.empty() && findMember(parameters, "rootUri") != nullptr)
    addFolder(workspace, textMember(parameters, "rootUri"));
}

} // namespace lispc::lsp
