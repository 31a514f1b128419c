// What the client has told the server: its folders, its settings and its open documents.
#pragma once

#include "driver/lsp/protocol/Positions.h"
#include "driver/options/Options.h"

#include <chrono>
#include <map>
#include <set>

namespace lispc::lsp {

struct Document {
  std::string uri;
  std::string path;
  std::string text;
  json::Value version = nullptr;
  /// The dialect that the client has named for it, or null.
  const Dialect *language = nullptr;
  /// The file to expand in order to understand it: itself, or one that includes it.
  std::string root;
  bool isRootKnown = false;
  /// The identities of the files that its last expansion read or looked for.
  std::set<std::string> dependencies;
  /// Stands among them if that expansion did not end.
  static constexpr const char *anyFile = "*";
  /// Whether its diagnostics are out of date.
  bool isStale = true;
};

/// Each adds to the command line, or overrides it.
struct Settings {
  /// Each ends in a slash.
  std::vector<std::string> searchFolders;
  const Dialect *dialect = nullptr;
  std::optional<int64_t> macroSteps;
  std::chrono::duration<double> timeLimit{10};
};

struct Workspace {
  /// Null unless it is open.
  const Document *find(const std::string &path) const;
  /// For the `textDocument` of a message. Throws a RequestError unless that is open.
  Document &documentOf(const json::Value &parameters);
  /// A document that is no file gets a path in the first folder.
  std::string pathOf(const std::string &uri) const;
  /// That which the client has used for the file, if it has.
  std::string uriOf(const std::string &path) const;

  /// Those that are not given return to `firstSettings`. So does one that is wrong, which
  /// gives a RequestError once the others are set.
  void configure(const json::Value &given);

  /// Where libraries are looked for, apart from the places that depend on the file.
  std::vector<std::string> searchFolders() const;
  /// The language of a file that has no #lang line. Null leaves it to the file's extension.
  const Dialect *languageOf(const std::string &path) const;

  const Options &options;
  /// What the client can do.
  json::Value capabilities = nullptr;
  Encoding encoding = Encoding::Utf16;
  /// Each ends in a slash.
  std::vector<std::string> folders;
  Settings firstSettings;
  Settings settings;
  /// By identityOfPath.
  std::map<std::string, Document> documents;
  /// The identity of the file that has changed last.
  std::string latest;
};

} // namespace lispc::lsp
