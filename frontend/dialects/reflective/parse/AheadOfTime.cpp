#include "frontend/dialects/reflective/parse/AheadOfTime.h"

#include "frontend/dialects/reflective/support/Context.h"
#include "frontend/evaluator/Evaluator.h"
#include "frontend/expander/Expander.h"
#include "frontend/library/Library.h"
#include "runtime/control/Call.h"
#include "runtime/core/TypeSet.h"

#include <algorithm>

namespace lispc::reflective {
namespace {

/// Each attempt gets --macro-steps divided by this. Giving up is safe: the macro then runs at run
/// time. A macro that never ends so costs the compiler 0.3 s, and not 8 s.
constexpr int64_t stepDivisor = 25;
constexpr size_t largestResult = 100'000;

/// Ends an attempt. The macro's own handlers do not see it.
struct Obstacle {
  std::string reason;
};

[[noreturn]] void giveUp(const std::string &reason) { throw Obstacle{reason}; }

std::string quoted(Value name) { return "'" + std::string(symbolName(name)) + "'"; }

Value libraryProcedure(const Dialect &dialect, std::string_view name) {
  Environment &library = *findLibrary(libraryNameOf(dialect)).environment;
  return evaluate(*core::makeReference(library.lookup(intern(name))->variable));
}

bool isAtomicData(Value datum) {
  return isImmediate(datum) || datum.is<Symbol>() || datum.is<String>() ||
         hasType(datum, types::Number);
}

/// Whether the datum holds only lists and atoms, none of which has an identity that matters.
bool isPlainData(Value datum, size_t &size) {
  for (; datum.is<Pair>(); datum = cdr(datum))
    if (++size > largestResult || !isPlainData(car(datum), size))
      return false;
  return isAtomicData(datum);
}

} // namespace

/// The names of the program, as seen from one place.
class AheadOfTime::View final : public NameSource {
public:
  View(AheadOfTime &owner, const Place &place) : owner(owner), place(place) {}

  Value read(Value name) override {
    const Variable *&variable = constants[name];
    if (variable == nullptr)
      variable = &owner.assumeConstant(name, place);
    owner.namesRead.insert(name);
    return owner.valueOf(*variable);
  }

  void refuse(std::string_view attempt) override { giveUp(std::string(attempt)); }

private:
  AheadOfTime &owner;
  Place place;
  HeapMap<Value, const Variable *> constants;
};

bool isMacro(const Variable &variable) {
  return variable.value != nullptr && variable.value->kind == NodeKind::Macro;
}

bool evaluatesResult(const Variable &macro) {
  const Value quotation = macro.value->operands.back()->datum;
  return isTrue(car(cdr(quotation)));
}

const Variable *AheadOfTime::trustedConstant(Value name, const Place &place) const {
  return facts.unstableNames.contains(name) ? nullptr : constantAt(name, place);
}

const Variable *AheadOfTime::assumeSyntax(const Node &node, Names &reliesOn) {
  if (tree.mode == Mode::Evaluated)
    return nullptr;
  if (node.kind == NodeKind::Constant && tree.holders.contains(node.datum))
    return tree.holders.at(node.datum);
  HeapVector<Assumption> chain;
  const Variable *variable = nullptr;
  for (const Node *link = &node; link != nullptr && link->kind == NodeKind::Reference;
       link = variable->value) {
    variable = trustedConstant(link->datum, link->place);
    if (variable == nullptr || !isForCompilerOnly(*variable))
      return nullptr;
    chain.push_back({link->datum, link->place, variable});
  }
  assumptions.insert(assumptions.end(), chain.begin(), chain.end());
  if (variable != nullptr) {
    reliesOn.push_back(node.datum);
    reliesOn.insert(reliesOn.end(), node.reliesOn.begin(), node.reliesOn.end());
  }
  return variable;
}

bool AheadOfTime::assumeUnchanged(const Node &reference) {
  if (tree.mode == Mode::Evaluated || reference.kind != NodeKind::Reference)
    return false;
  const Variable *variable = trustedConstant(reference.datum, reference.place);
  if (variable != nullptr)
    assumptions.push_back({reference.datum, reference.place, variable});
  return variable != nullptr;
}

void AheadOfTime::checkAssumptions() {
  for (const auto &[name, place, constant] : assumptions)
    if (constantAt(name, place) != constant)
      facts.unstableNames.insert(name);
}

Attempt AheadOfTime::expand(const Variable &macro, const Form &use, const Place &place) {
  if (facts.endlessMacros.contains(macro.name))
    return {.obstacle = "its expansion does not end"};
  constexpr const char *tooSlow = "it takes too many steps; --macro-steps raises the limit";
  if (exhausted.contains(&macro))
    return {.obstacle = tooSlow};
  const Dialect &dialect = tree.language.dialect;
  const int64_t steps = std::max<int64_t>(Session::current().options.macroSteps / stepDivisor, 1);
  namesRead.clear();
  try {
    const Value result = runAtCompileTime(steps, [&] {
      return callProcedure(libraryProcedure(dialect, "%expand"),
                           {intern(dialect.name), valueOf(macro), use.datum, contextAt(place)});
    });
    size_t size = 0;
    checkResult(result, size);
    Names reliesOn(namesRead.begin(), namesRead.end());
    return {.result = result, .reliesOn = std::move(reliesOn)};
  } catch (const Obstacle &obstacle) {
    return {.obstacle = obstacle.reason};
  } catch (const Failure &failure) {
    if (failure.kind != FailureKind::OutOfSteps)
      return {.obstacle = "it fails: " + failure.message};
    exhausted.insert(&macro);
    return {.obstacle = tooSlow};
  }
}

/// Compiled code must be able to hold each part of an expansion.
void AheadOfTime::checkResult(Value datum, size_t &size) const {
  for (; datum.is<Pair>(); datum = cdr(datum)) {
    if (++size > largestResult)
      giveUp("its result is too large");
    checkResult(car(datum), size);
  }
  if (!isAtomicData(datum) && !tree.holders.contains(datum))
    giveUp("its result holds an object that it has made");
}

Value AheadOfTime::contextAt(const Place &place) {
  return makeReadOnlyContext(*create<View>(*this, place));
}

Value AheadOfTime::evaluateIn(Value form, Value context) const {
  const Dialect &dialect = tree.language.dialect;
  return callProcedure(libraryProcedure(dialect, "%evaluate"),
                       {intern(dialect.name), form, context});
}

const Variable &AheadOfTime::assumeConstant(Value name, const Place &place) {
  const Variable *variable = trustedConstant(name, place);
  if (variable == nullptr)
    giveUp("it uses " + quoted(name) + ", whose value is not known ahead");
  assumptions.push_back({name, place, variable});
  return *variable;
}

Value AheadOfTime::valueOf(const Variable &variable) {
  if (!computed.contains(&variable)) {
    const NestingGuard guard({});
    HeapSet<Value> outerNames = std::exchange(namesRead, {});
    const Value value = compute(variable);
    if (value.is<Procedure>() || isOperative(value))
      tree.holders.emplace(value, &variable);
    computed.emplace(&variable, Computed{value, std::exchange(namesRead, std::move(outerNames))});
  }
  const Computed &known = computed.at(&variable);
  namesRead.insert(known.reliesOn.begin(), known.reliesOn.end());
  return known.value;
}

Value AheadOfTime::compute(const Variable &variable) {
  if (variable.isBuiltIn())
    return computeBuiltIn(variable);
  const Node &value = *variable.value;
  if (value.kind == NodeKind::Reference)
    return View(*this, value.place).read(value.datum);
  if (value.kind != NodeKind::Lambda && value.kind != NodeKind::Macro)
    return computeData(variable);
  // The function's source may be a definition, so it gets an empty frame to define its name in.
  const Place inside{value.scope->parent, value.scope->creation, true};
  return evaluateIn(value.datum, makeEmptyFrame(contextAt(inside)));
}

Value AheadOfTime::computeBuiltIn(const Variable &variable) const {
  const Language &language = tree.language;
  const std::string_view name = symbolName(variable.name);
  if (std::ranges::count(language.impureBuiltIns, name) > 0 ||
      std::ranges::count(language.pairMutators, name) > 0)
    giveUp("it uses " + quoted(variable.name) + ", which has an effect");
  if (variable.keyword != nullptr)
    return specialFormNamed(variable.name);
  return evaluate(*core::makeReference(&builtInVariable(language.dialect, variable.name)));
}

/// Computes a constant that is not a function. A closure or a table is refused, since it may change
/// while its variable does not. So is a list, if the program changes pairs.
Value AheadOfTime::computeData(const Variable &variable) {
  const Node &node = *variable.value;
  const std::string obstacle = "it uses " + quoted(variable.name) + ", whose value may change";
  const bool isLiteral = node.kind == NodeKind::Constant && node.source == emptyList;
  if (!isLiteral && node.source == emptyList)
    giveUp(obstacle);
  const Value value = isLiteral ? node.datum : evaluateIn(node.source, contextAt(node.place));
  size_t size = 0;
  if (!isPlainData(value, size) || (value.is<Pair>() && facts.mutatesPairs))
    giveUp(obstacle);
  return value;
}

} // namespace lispc::reflective
