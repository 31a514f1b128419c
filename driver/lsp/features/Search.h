// Finding all the places that mean what the name at the cursor means, in the whole workspace.
//
// A library does not know who imports it. So each file that spells one of the entity's names is
// expanded in turn, unless an earlier expansion has read it already.
#pragma once

#include "driver/lsp/features/Features.h"

namespace lispc::lsp {

struct Match {
  std::string uri;
  Range range;
  /// Without the prefixes of imports.
  std::string stem;
  Range rangeOfStem;
  bool isDefinition = false;
};

struct Matches {
  /// By their files' identities and their places.
  std::map<std::pair<std::string, Range>, Match> all;
  /// That of the name at the cursor. Empty if no name with a meaning stands there.
  std::string stem;
  /// Whether other files may see the entity.
  bool isShared = false;
  /// The files that were expanded, of those that define the entity or read a file with a match.
  std::vector<std::string> roots;
  /// Why some may be missing. Empty if none can be.
  std::string gap;
  /// Imports that have failed, in programs which then leave one of its names unbound.
  std::set<std::string> failedImports;
};

/// Files that spell `otherName` are expanded too, if that is not empty.
Matches findMatches(const Question &question, const std::string &otherName);

/// The part of an occurrence's text that is its stem.
SourceLocation stemIn(const Occurrence &occurrence);

} // namespace lispc::lsp
