// The second half of a translation: what each name means, and the code for it.
#include "frontend/dialects/common/Translator.h"
#include "frontend/library/UnboundNames.h"

namespace lispc {
namespace {

using direct::Scope;
using direct::Variable;

Form at(const Form &identifier, SourceLocation location) { return {identifier.datum, location}; }

Form define(const Form &identifier, const Form &value) {
  return makeForm(identifier.location, {systemName("define"), identifier, value});
}

Form assign(const Form &identifier, const Form &value) {
  return makeForm(identifier.location, {systemName("set!"), identifier, value});
}

bool isBuiltInProcedure(const Form &identifier, Environment &builtIns) {
  if (renamingOf(identifier.datum) == nullptr)
    return false;
  core::Global &global = *builtIns.lookup(identifier.datum)->variable->global;
  return global.definition()->kind == core::Kind::Lambda;
}

/// Gives the variable a flag that tells whether it is bound, for the uses that cannot know.
void giveFlag(Variable &variable) {
  variable.isHoisted |= !variable.isUnconditional();
  if (!variable.flag)
    variable.flag = freshName(std::string(symbolName(variable.name)) + "-bound?");
}

} // namespace

void Translator::resolve() {
  for (Occurrence &occurrence : occurrences)
    resolveOccurrence(occurrence);
  for (const Store &store : stores)
    store.variable->isHoisted |= store.variable->isSharedAcrossRegions();
  for (const Store &store : stores)
    if (store.variable->scope->isTopLevel() && !store.variable->isBoundOnEntry)
      resolveTopLevelStore(store);
  // At the REPL a later entry may redefine a function, so it does not count as a constant there.
  for (const Store &store : stores)
    if (store.function != nullptr && store.variable->isConstant() &&
        !(isInteractive() && store.variable->scope->isTopLevel()))
      constantFunctions.insert(store.variable);
}

/// At the REPL, a later entry may define what a function uses.
bool Translator::mayBeDefinedLater(const Occurrence &occurrence) const {
  return isInteractive() && !occurrence.place.scope->isTopLevel() && !occurrence.meaning.isDeclared;
}

void Translator::resolveOccurrence(Occurrence &occurrence) {
  const Mention &mention = occurrence.mention;
  findVariable(*scope, mention.name);
  direct::Place place = occurrence.place;
  while (mention.isTopLevel && !place.scope->isTopLevel())
    place = place.outer();
  occurrence.meaning = resolveUse(mention.name.datum, place);
  for (Variable *variable : occurrence.meaning.uncertain())
    giveFlag(*variable);
  const bool isKnown = occurrence.meaning.isDeclared || mention.mayBeUnknown ||
                       builtInFor(mention) || mayAppearAtRunTime(mention.name.datum);
  if (!isKnown && !mayBeDefinedLater(occurrence) && unknownNames.insert(mention.name.datum).second)
    warnOfUnknown(occurrence);
}

void Translator::resolveTopLevelStore(const Store &store) {
  Variable &variable = *store.variable;
  const Form name = variable.writtenName();
  const std::optional<Form> elsewhere = readTopLevel(name);
  variable.isHoisted |= elsewhere || (isInteractive() && !variable.isUnconditional());
  if (store.function == nullptr || !store.opensRegion || !variable.isUnconditional())
    return;
  const Form hidden = at(freshName(symbolName(variable.name)), name.location);
  if (const auto exported = exportedProcedure(elsewhere.value_or(hidden))) {
    variable.identifier = hidden;
    leadingDefinitions.push_back(define(name, *exported));
  }
}

void Translator::warnOfUnknown(const Occurrence &occurrence) {
  Environment &visible = environment.makeChild();
  for (const Scope *outer = occurrence.place.scope; outer != nullptr; outer = outer->parent)
    for (const Variable *variable : outer->variables)
      visible.define(variable->name, {});
  warnOfUnknownName(occurrence.mention.name, dialect, visible);
}

void Translator::fillHoles() {
  for (const Occurrence &occurrence : occurrences)
    fill(occurrence.hole, occurrence.arguments ? callOf(occurrence) : valueOf(occurrence, 0));
  for (const FunctionValue &function : functions)
    fill(function.hole, valueOf(function));
  for (const Store &store : stores)
    fill(store.hole, storeOf(store));
  for (const auto &[hole, owner] : prologues)
    fill(hole, prologueOf(*owner));
}

std::optional<Form> Translator::builtInFor(const Mention &mention) const {
  if (!mention.builtIn.empty())
    return Form(libraryName(mention.builtIn).datum, mention.name.location);
  const Value name = mention.name.datum;
  if (isPrivateName(name) || builtIns.findHere(name) == nullptr)
    return std::nullopt;
  return Form(makeAlias(name, builtIns), mention.name.location);
}

Form Translator::valueOf(const FunctionValue &value) {
  const Function &function = *value.function;
  Forms body = function.preliminaries;
  if (function.self) {
    const Form self = freshName(function.name.empty() ? "anonymous" : function.name);
    fill(*function.self, self);
    body.insert(body.end(), {define(self, function.procedure), self});
  } else {
    body.push_back(function.procedure);
  }
  return makeForm(value.hole.location, {systemName("let"), emptyList}, body);
}

/// A top-level variable for a later entry at the REPL to redefine. It holds `value` until then.
Form Translator::reserve(const Form &name, const Form &value) {
  if (scope->find(name.datum) == nullptr) {
    scope->declare(name.datum, name);
    leadingDefinitions.push_back(define(name, value));
  }
  return name;
}

/// The value of a name that is no variable of the program.
Form Translator::outerValue(const Occurrence &occurrence) {
  const Form &name = occurrence.mention.name;
  const bool isOpen = mayBeDefinedLater(occurrence) && !isPrivateName(name.datum);
  if (const std::optional<Form> builtIn = builtInFor(occurrence.mention)) {
    // An operator such as `and` is not reserved for redefinition: called through a variable, it
    // would evaluate all its operands.
    const bool isPlain =
        occurrence.mention.builtIn.empty() && builtIns.findHere(name.datum)->macro == nullptr;
    return isOpen && isPlain ? reserve(name, *builtIn) : *builtIn;
  }
  if (isOpen)
    return unknownName == UnknownName::IsUndefined ? reserve(name, unspecified) : name;
  if (unknownName == UnknownName::IsUndefined)
    return {unspecified, name.location};
  return makeForm(name.location, {systemName("%unknown-name"), name});
}

/// Leaves out the first `skipped` candidates.
Form Translator::valueOf(const Occurrence &occurrence, size_t skipped) {
  const direct::Meaning &meaning = occurrence.meaning;
  const Form &name = occurrence.mention.name;
  const bool isLast = skipped == meaning.uncertain().size();
  const Variable *variable = isLast ? meaning.certain() : meaning.uncertain()[skipped];
  if (variable == nullptr || variable->scope->isTopLevel())
    if (const std::optional<Form> elsewhere = readTopLevel(name))
      return *elsewhere;
  if (variable == nullptr)
    return outerValue(occurrence);
  const Form value = at(variable->identifier, name.location);
  if (isLast)
    return value;
  return makeForm(name.location,
                  {systemName("if"), *variable->flag, value, valueOf(occurrence, skipped + 1)});
}

Form Translator::callOf(const Occurrence &occurrence) {
  const SourceLocation location = occurrence.hole.location;
  const direct::Meaning &meaning = occurrence.meaning;
  if (!meaning.uncertain().empty() && constantFunctions.contains(meaning.uncertain()[0])) {
    // The flag chooses between two calls, and not between two callees, so that the call of the
    // known function stays direct.
    const Variable &variable = *meaning.uncertain()[0];
    Forms bindings;
    Forms names;
    for (const Form &argument : *occurrence.arguments)
      bindings.push_back(makeForm(location, {names.emplace_back(freshName("argument")), argument}));
    const Form choice = makeForm(location, {systemName("if"), *variable.flag,
                                            makeForm(location, {variable.identifier}, names),
                                            checkedCall(location, valueOf(occurrence, 1), names)});
    return makeForm(location, {systemName("let"), makeForm(location, bindings), choice});
  }
  const Form callee = valueOf(occurrence, 0);
  const bool isProcedure =
      callee.isIdentifier() &&
      (constantFunctions.contains(meaning.certain()) || isBuiltInProcedure(callee, builtIns));
  return isProcedure ? makeForm(location, {callee}, *occurrence.arguments)
                     : checkedCall(location, callee, *occurrence.arguments);
}

Form Translator::storeOf(const Store &store) {
  const Variable &variable = *store.variable;
  const Form identifier = at(variable.identifier, store.hole.location);
  Forms steps;
  if (constantFunctions.contains(&variable)) {
    steps = store.function->preliminaries;
    steps.push_back(define(identifier, store.function->procedure));
    if (store.function->self)
      fill(*store.function->self, identifier);
  } else if (store.opensRegion && !variable.isHoisted) {
    steps.push_back(define(identifier, store.value));
  } else {
    const std::optional<Form> written = variable.scope->isTopLevel()
                                            ? writeTopLevel(variable.writtenName(), store.value)
                                            : std::nullopt;
    steps.push_back(assign(identifier, written.value_or(store.value)));
  }
  if (variable.flag && (store.opensRegion || variable.isHoisted))
    steps.push_back(assign(*variable.flag, trueValue));
  if (store.isUsed)
    steps.push_back(identifier);
  return makeForm(store.hole.location, {systemName("begin")}, steps);
}

Form Translator::prologueOf(const Scope &owner) const {
  Forms definitions;
  for (const Variable *variable : owner.variables) {
    if (variable->isHoisted)
      definitions.push_back(define(variable->identifier, unspecified));
    if (variable->flag)
      definitions.push_back(define(*variable->flag, falseValue));
  }
  return makeForm({}, {systemName("begin")}, definitions);
}

} // namespace lispc
