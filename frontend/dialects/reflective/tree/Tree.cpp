#include "frontend/dialects/reflective/tree/Tree.h"

#include "frontend/dialects/reflective/support/Context.h"
#include "frontend/library/Library.h"

#include <algorithm>

namespace lispc::reflective {
namespace {

/// The variable that the node is sure to be a reference to, or null.
Variable *soleMeaning(const Node &node) {
  if (node.kind != NodeKind::Reference)
    return nullptr;
  const Meaning meaning = resolve(node.datum, node.place);
  return meaning.isCertain && meaning.candidates.size() == 1 ? meaning.candidates.front() : nullptr;
}

} // namespace

bool Facts::implies(const Scope &unit, Value name) const {
  return std::ranges::count(fileVariables, std::pair(unit.identity, name)) > 0;
}

void Facts::imply(const Scope &unit, Value name) {
  if (!implies(unit, name))
    fileVariables.emplace_back(unit.identity, name);
}

const Keyword *Language::keyword(std::string_view name) const {
  const auto found = std::ranges::find(keywords, name, &Keyword::name);
  return found != keywords.end() ? &*found : nullptr;
}

std::vector<std::string_view> Language::keywordNames() const {
  std::vector<std::string_view> names;
  for (const Keyword &keyword : keywords)
    names.push_back(keyword.name);
  return names;
}

Tree::Tree(const Language &language, Mode mode)
    : language(language), mode(mode), builtIns(*create<Scope>(ScopeRole::BuiltIns)),
      topLevel(*create<Scope>(ScopeRole::TopLevel, &builtIns)) {}

Environment &builtInEnvironment(const Dialect &dialect) {
  static HeapMap<const Dialect *, Environment *> environments;
  Environment *&environment = environments[&dialect];
  if (environment == nullptr)
    environment = &makeEnvironment(dialect, ScopeKind::TopLevel);
  return *environment;
}

core::Variable &builtInVariable(const Dialect &dialect, Value name) {
  return *builtInEnvironment(dialect).findHere(name)->variable;
}

void declareBuiltIns(Tree &tree) {
  const Dialect &dialect = tree.language.dialect;
  for (const Keyword &keyword : tree.language.keywords)
    tree.builtIns.declare(intern(keyword.name), freshName(keyword.name)).keyword = &keyword;
  for (const Export &entry : findLibrary(libraryNameOf(dialect)).exports)
    if (entry.name != intern("%print-result"))
      tree.builtIns.declare(entry.name, makeAlias(entry.name, builtInEnvironment(dialect)));
  for (Variable *variable : tree.builtIns.variables)
    variable->isBoundOnEntry = true;
  for (const std::string_view name : tree.language.yieldingBuiltIns)
    tree.builtIns.find(intern(name))->isYielding = true;
}

bool holdsProcedure(const Variable &variable) {
  const Variable &origin = originOf(variable);
  if (!origin.isConstant())
    return false;
  if (origin.isBuiltIn())
    return origin.keyword == nullptr;
  return origin.value != nullptr && origin.value->kind == NodeKind::Lambda;
}

bool isForCompilerOnly(const Variable &variable) {
  const Variable &origin = originOf(variable);
  if (origin.keyword != nullptr)
    return true;
  return origin.isConstant() && origin.value != nullptr &&
         (origin.value->kind == NodeKind::Macro || origin.value->kind == NodeKind::Exports);
}

bool mayBeOperative(const Node &node) {
  if (node.kind == NodeKind::Constant)
    return isOperative(node.datum);
  if (node.kind != NodeKind::Reference)
    return node.kind != NodeKind::Lambda;
  const Meaning meaning = resolve(node.datum, node.place);
  const auto isProcedure = [](const Variable *variable) {
    return holdsProcedure(*variable) && !variable->isYielding;
  };
  return meaning.candidates.empty() || !std::ranges::all_of(meaning.candidates, isProcedure);
}

bool isHoisted(const Variable &variable) {
  return variable.scope->hasFrame && variable.isConstant() && variable.isUnconditional() &&
         variable.value->kind == NodeKind::Lambda;
}

const Variable *directFunction(const Node &node) {
  const Variable *variable = soleMeaning(node);
  if (variable == nullptr || !variable->scope->hasFrame)
    return nullptr;
  const bool isFixedBuiltIn = variable->isBuiltIn() && variable->isConstant();
  return isFixedBuiltIn || isHoisted(*variable) ? variable : nullptr;
}

Variable *fixedParameter(const Node &node) {
  Variable *variable = soleMeaning(node);
  const bool isParameter =
      variable != nullptr && variable->isBoundOnEntry && !variable->isBuiltIn();
  return isParameter && variable->isConstant() ? variable : nullptr;
}

} // namespace lispc::reflective
