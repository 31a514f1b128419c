// Which variable a name means, in languages whose variables come to be when a form runs.
//
// Such a form may stand anywhere in a function, and until it has run the name keeps its outer
// meaning. Taken literally, each use would have to ask whether each variable is bound yet. But the
// order of the text nearly always tells which one a use means, as for both uses of x in
//
//   (define (f) (set x (+ x 10)) x)
//
// A translator walks each scope in the order of evaluation, and notes each binding with its moment.
// A binding opens a region, which reaches to the end of its block. A use inside a region is sure to
// mean that variable, and a use before the first binding is sure not to. Only other uses must ask.
//
// A translator derives its own types from Variable and Scope, and adds how it stores them.
#pragma once

#include "frontend/expander/Identifier.h"

namespace lispc::scopes {

/// A place in the text, counted in the order of evaluation.
using Moment = size_t;

/// Code that runs in order once it starts, such as a body or a branch.
struct Block {
  Moment end = SIZE_MAX;
};

/// The text in which a variable is sure to be bound: from `start` to the end of the block.
struct Region {
  Moment start;
  /// No call happens between this moment and `start`. So a function that is made in between cannot
  /// run before the variable is bound.
  Moment quietSince;
  const Block *block;
};

/// When a variable is bound, in the moments of its own scope. A deferred moment is that at which
/// the scope makes a function, whose code may run at any time after it.
struct Lifetime {
  bool isSurelyBound(Moment moment, bool isDeferred) const;
  bool isSurelyUnbound(Moment moment, bool isDeferred) const;
  /// Whether its first binding opens a region in that block.
  bool isFirstBoundIn(const Block &block) const;

  /// A parameter, a built-in, or a variable from an earlier entry at the REPL.
  bool isBoundOnEntry = false;
  size_t bindingCount = 0;
  Moment firstBinding = SIZE_MAX;
  /// The start of the outermost loop around the first binding, if there is one.
  Moment loopStart = SIZE_MAX;
  /// Disjoint, and in order.
  HeapVector<Region> regions;
};

template <class OwnScope> struct Variable : Lifetime {
  bool isBoundInLoop() const { return loopStart != SIZE_MAX; }
  /// Whether its first binding runs whenever its scope runs to the end.
  bool isUnconditional() const { return isFirstBoundIn(*scope->whole); }

  Value name;
  /// What the translation calls it.
  Form identifier;
  OwnScope *scope;
  /// Its position among the variables of the scope.
  size_t index = 0;
  /// Whether an inner function uses or binds it.
  bool isCaptured = false;
  /// If set, inner functions mean this variable by its name even before it is bound, and never an
  /// outer one.
  bool hidesOuter = false;
};

/// Where a name is used or bound.
template <class OwnScope> struct Place {
  /// The same place, as the scope around this one sees it.
  Place outer() const { return {scope->parent, scope->creation, true}; }

  OwnScope *scope = nullptr;
  Moment moment = 0;
  bool isDeferred = false;
};

/// What a use of a name can mean.
template <class OwnVariable> struct Meaning {
  /// The last candidate if it is sure to be bound. Otherwise null.
  OwnVariable *certain() const { return isCertain ? candidates.back() : nullptr; }
  /// The other candidates. The use must test at run time whether each is bound.
  std::span<OwnVariable *const> uncertain() const {
    return std::span(candidates).first(candidates.size() - (isCertain ? 1 : 0));
  }

  /// The use means the first of these that is bound. If none is, it has the name's meaning outside
  /// the program.
  HeapVector<OwnVariable *> candidates;
  bool isCertain = false;
  /// Whether any scope around the use has a variable of the name.
  bool isDeclared = false;
};

/// A function, or the top level of a file.
template <class OwnScope, class OwnVariable> class Scope {
public:
  /// Null if this scope itself has no such variable.
  OwnVariable *find(Value name) const {
    const auto found = byName.find(name);
    return found != byName.end() ? found->second : nullptr;
  }

  OwnVariable &declare(Value name, const Form &identifier) {
    auto *variable = create<OwnVariable>();
    variable->name = name;
    variable->identifier = identifier;
    variable->scope = static_cast<OwnScope *>(this);
    variable->index = variables.size();
    variables.push_back(variable);
    return *(byName[name] = variable);
  }

  /// Notes a form that binds one of this scope's variables, and returns whether the variable may be
  /// unbound until then. If so, it opens a region in `block`, unless that is null.
  bool noteBinding(OwnVariable &variable, Place<OwnScope> place, const Block *block,
                   Moment quietSince) {
    for (; place.scope != this; place = place.outer())
      variable.isCaptured = true;
    if (variable.bindingCount++ == 0) {
      variable.firstBinding = place.moment;
      boundSoFar.push_back(&variable);
    }
    const bool isNew = !variable.isSurelyBound(place.moment, place.isDeferred);
    if (isNew && block != nullptr)
      variable.regions.push_back({place.moment, quietSince, block});
    return isNew;
  }

  /// Notes that the code from `start` up to now may run again.
  void noteLoopSince(Moment start) {
    for (auto last = boundSoFar.rbegin();
         last != boundSoFar.rend() && (*last)->firstBinding >= start; ++last)
      (*last)->loopStart = start;
  }

  OwnScope *parent;
  /// When the parent makes this function.
  Moment creation;
  /// The block of its own statements.
  const Block *whole;
  /// In the order of their declarations.
  HeapVector<OwnVariable *> variables;

private:
  friend OwnScope;
  Scope(OwnScope *parent, Moment creation, const Block &whole)
      : parent(parent), creation(creation), whole(&whole) {}

  HeapMap<Value, OwnVariable *> byName;
  /// In the order of their first bindings.
  HeapVector<OwnVariable *> boundSoFar;
};

/// The answer is final once all bindings of the scopes around the place are noted.
template <class OwnScope> auto resolve(Value name, Place<OwnScope> place) {
  Meaning<std::remove_pointer_t<decltype(place.scope->find(name))>> meaning;
  for (; place.scope != nullptr; place = place.outer()) {
    auto *variable = place.scope->find(name);
    meaning.isDeclared |= variable != nullptr;
    if (variable == nullptr || variable->isSurelyUnbound(place.moment, place.isDeferred))
      continue;
    meaning.candidates.push_back(variable);
    meaning.isCertain = variable->isSurelyBound(place.moment, place.isDeferred);
    if (meaning.isCertain || (variable->hidesOuter && place.isDeferred))
      break;
  }
  return meaning;
}

/// As resolve, for a use that the translation will have. It marks the variables that it captures.
template <class OwnScope> auto resolveUse(Value name, const Place<OwnScope> &place) {
  auto meaning = resolve(name, place);
  for (auto *variable : meaning.candidates)
    variable->isCaptured |= variable->scope != place.scope || place.isDeferred;
  return meaning;
}

} // namespace lispc::scopes
