// The files that one expansion has read, and their places as the client knows them.
#pragma once

#include "driver/lsp/analysis/Workspace.h"
#include "frontend/source/Files.h"

namespace lispc::lsp {

/// While it lives, the frontend reads open documents in place of their files.
class Sources final : public Buffers {
public:
  struct Load {
    const SourceFile *file;
    /// The import or the like that asked for it.
    SourceLocation request;
  };

  explicit Sources(const Workspace &workspace) : workspace(workspace) { buffers = this; }
  Sources(const Sources &) = delete;
  ~Sources() { buffers = nullptr; }

  const std::string *find(const std::string &path) override;
  void noteLoaded(const SourceFile &file, SourceLocation request) override;

  /// Null unless it was read.
  const SourceFile *fileOf(const std::string &path) const;
  /// A file may be read several times. This gives the written location in the first of its copies,
  /// so that equal places compare equal. It gives none outside the program's own files.
  SourceLocation normalize(SourceLocation location) const;

  /// An empty range. It is no location if the file was not read.
  SourceLocation locate(const std::string &path, Position position) const;

  // These take normalized locations.
  Range rangeOf(SourceLocation location) const;
  const std::string &uriOf(SourceLocation location) const;
  const std::string &identityOf(SourceLocation location) const;
  json::Value describe(SourceLocation location) const;

  /// One for each file.
  HeapVector<Load> loads;
  /// The identities of all that was read or looked for.
  std::set<std::string> consulted;

private:
  struct Details {
    std::string uri;
    std::string identity;
    const SourceFile *firstCopy;
    /// The client counts a byte-order mark that it has sent, but the frontend drops it.
    size_t unitsBeforeText;
  };

  Position positionOf(const SourceFile &file, size_t offset) const;

  const Workspace &workspace;
  std::map<const Origin *, Details> details;
  /// The collector does not look into `details`.
  HeapVector<const SourceFile *> allCopies;
};

} // namespace lispc::lsp
