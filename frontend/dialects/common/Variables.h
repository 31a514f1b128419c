// How a Translator stores the variables that Scopes.h finds.
//
// If every use of a variable lies in a region, each region gets an ordinary definition. Otherwise
// the variable is hoisted: declared ahead, and assigned by each binding. A use whose meaning
// depends on the run tests a flag.
#pragma once

#include "frontend/dialects/common/Scopes.h"

namespace lispc::direct {

struct Scope;

struct Block : scopes::Block {
  /// The statements since then have bound only functions and literals, so nothing was called.
  scopes::Moment quietSince = 0;
};

struct Variable : scopes::Variable<Scope> {
  bool isConstant() const { return !isBoundOnEntry && !isHoisted && bindingCount == 1; }
  /// Each region, and each turn of a loop, would define a new variable, but closures must share
  /// one.
  bool isSharedAcrossRegions() const {
    return isCaptured && !regions.empty() && (regions.size() > 1 || isBoundInLoop());
  }
  Form writtenName() const { return {name, identifier.location}; }

  bool isHoisted = false;
  /// Whether a binding has run, for the uses that must ask.
  std::optional<Form> flag;
};

struct Scope : scopes::Scope<Scope, Variable> {
  Scope(Scope *parent, scopes::Moment creation, const scopes::Block &whole)
      : scopes::Scope<Scope, Variable>(parent, creation, whole) {}

  bool isTopLevel() const { return parent == nullptr; }
};

using Place = scopes::Place<Scope>;
using Meaning = scopes::Meaning<Variable>;

} // namespace lispc::direct
