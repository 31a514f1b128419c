// The walk over the text.
#include "frontend/dialects/common/Translator.h"

#include "frontend/dialects/common/Clauses.h"
#include "frontend/expander/Expander.h"
#include "frontend/expander/Observer.h"
#include "frontend/expander/Session.h"
#include "frontend/library/Library.h"

namespace lispc {

using direct::Block;
using direct::Scope;
using direct::Variable;

std::string_view headName(const Form &form) {
  return form.isPair() && form.first().isIdentifier() ? symbolName(form.first().datum) : "";
}

Translator::Translator(const Dialect &dialect, Environment &environment, UnknownName unknownName)
    : environment(environment), dialect(dialect), unknownName(unknownName),
      builtIns(makeEnvironment(dialect, ScopeKind::TopLevel)) {}

Forms Translator::run(const Forms &forms) {
  Session &session = Session::current();
  const Form prologue = openScope();
  Forms statements;
  for (const Form &form : forms) {
    if (session.diagnostics.isFull())
      return {};
    statements.push_back(translateStatement(form, &form == &forms.back()));
  }
  resolve();
  if (observer->isWatching())
    showToObserver();
  if (!failures.empty())
    return {};
  fillHoles();
  Forms program = leadingDefinitions;
  if (session.librariesBeingLoaded.empty())
    program.push_back(makeForm({}, {systemName("%set-error-printer!"), libraryName("%show")}));
  program.push_back(prologue);
  program.insert(program.end(), statements.begin(), statements.end());
  return program;
}

Form Translator::translate(const Form &form, Context context) {
  const NestingGuard guard(form.location);
  try {
    return translateForm(form, context);
  } catch (const CompileError &error) {
    Diagnostics &diagnostics = Session::current().diagnostics;
    diagnostics.report(error.diagnostic);
    if (diagnostics.isFull())
      throw;
    diagnostics.markFailed(form.location);
    failures.emplace_back(form.location, scope);
    return unspecified;
  }
}

Form Translator::translateStatement(const Form &form, bool isUsed) {
  const Form statement = translate(form, {.isStatement = true, .isUsed = isUsed});
  const bool isQuiet = !stores.empty() && stores.back().hole.datum == statement.datum &&
                       (stores.back().function != nullptr || !stores.back().value.isPair());
  if (!isQuiet)
    block->quietSince = ++clock;
  return statement;
}

Form Translator::defineAsStatement(const Form &identifier, const Form &form) {
  const Form value = translate(form);
  block->quietSince = ++clock;
  return makeForm(form.location, {systemName("define"), identifier, value});
}

Forms Translator::translateStatements(FormSpan forms, bool isUsed) {
  Forms statements;
  for (const Form &form : forms)
    statements.push_back(translateStatement(form, isUsed && &form == &forms.back()));
  return statements;
}

Forms Translator::translateOperands(FormSpan forms) {
  Forms translated;
  for (const Form &form : forms)
    translated.push_back(translateOperand(form));
  return translated;
}

Forms Translator::translateBlock(FormSpan forms, bool isUsed) {
  Forms statements = translateStatements(forms, isUsed);
  if (!isUsed || forms.empty())
    statements.emplace_back(unspecified);
  block->end = ++clock;
  return statements;
}

Form Translator::sequence(SourceLocation location, FormSpan forms, Context context) {
  if (context.isStatement && !forms.empty())
    return makeForm(location, {systemName("begin")}, translateStatements(forms, context.isUsed));
  const Override inside(block, create<Block>(Block{.quietSince = ++clock}));
  return makeForm(location, {systemName("let"), emptyList}, translateBlock(forms, context.isUsed));
}

/// Opens a scope, and returns the placeholder that will receive its declarations.
Form Translator::openScope() {
  block = create<Block>(Block{.quietSince = ++clock});
  scope = create<Scope>(scope, clock, *block);
  return prologues.emplace_back(makeHole({}), scope).hole;
}

Translator::Function &Translator::translateFunction(const Use &use, FormSpan parameters,
                                                    FormSpan body) {
  Function &function = *create<Function>();
  // openScope changes the first two.
  const Override outerScope(scope, scope);
  const Override outerBlock(block, block);
  const Override outsideLoops(isInLoop, false);
  const Form prologue = openScope();
  for (const Form &parameter : parameters) {
    // A repeated parameter keeps its identifier, and the expander reports it.
    Variable &variable = Translator::variableToBind(use.identifier(parameter));
    variable.isBoundOnEntry = true;
    function.parameters.emplace_back(variable.identifier.datum, parameter.location);
    writtenParameters.emplace_back(parameter, &variable);
  }
  function.body = use.make({systemName("let"), emptyList, prologue}, translateBlock(body, true));
  return function;
}

Form Translator::finishFunction(Function &function) {
  return functions.emplace_back(makeHole(function.body.location), &function).hole;
}

Translator::Function *Translator::nameFunction(const Form &value, const Form &name) {
  if (functions.empty() || functions.back().hole.datum != value.datum)
    return nullptr;
  Function *function = functions.back().function;
  if (function->name.empty())
    function->name = symbolName(name.datum);
  return function;
}

Forms Translator::lenientClauses(Function &function) {
  function.self = makeHole({});
  return {
      makeForm({}, {makeForm({}, function.parameters), function.body}),
      makePaddingClause({}, *function.self, function.parameters.size(), systemName("%argument"))};
}

Variable *Translator::findVariable(Scope &owner, const Form &name) {
  if (Variable *variable = owner.find(name.datum); variable != nullptr || !owner.isTopLevel())
    return variable;
  const Binding *earlier = environment.lookup(name.datum);
  if (earlier == nullptr || earlier->variable == nullptr || earlier->variable->global->isBuiltIn)
    return nullptr;
  Variable &variable = owner.declare(name.datum, name);
  variable.isBoundOnEntry = true;
  return &variable;
}

Variable &Translator::variableToBind(const Form &name) {
  if (Variable *variable = findVariable(*scope, name))
    return *variable;
  const Form local(freshName(symbolName(name.datum)).datum, name.location);
  return scope->declare(name.datum, scope->isTopLevel() ? name : local);
}

Form Translator::bind(const Form &name, Variable &variable, SourceLocation location,
                      const Form &value, Context context) {
  Function *function = nameFunction(value, variable.name);
  const direct::Place place = here();
  // Only a statement of the variable's own function can become a definition.
  const bool mayDefine = context.isStatement && variable.scope == scope;
  const bool callsNothing = function != nullptr || !value.isPair();
  const bool isNew = variable.scope->noteBinding(variable, place, mayDefine ? block : nullptr,
                                                 callsNothing ? block->quietSince : place.moment);
  const bool opensRegion = isNew && mayDefine;
  variable.isHoisted |= isNew && !mayDefine;
  const Form hole = makeHole(location);
  stores.push_back({hole, name, &variable, value, opensRegion, context.isUsed, function});
  return hole;
}

Form Translator::reference(const Mention &mention) {
  return occurrences.emplace_back(makeHole(mention.name.location), mention, here()).hole;
}

Form Translator::call(SourceLocation location, const Mention &callee, Forms arguments) {
  return occurrences.emplace_back(makeHole(location), callee, here(), std::move(arguments)).hole;
}

Form Translator::checkedCall(SourceLocation location, const Form &callee,
                             FormSpan arguments) const {
  return makeForm(location, {systemName("%call-or-else"), libraryName("%not-callable"), callee},
                  arguments);
}

Form Translator::translateCall(const Form &form) {
  if (form.first().isIdentifier())
    return call(form.location, {form.first()}, translateOperands(form.rest().elements()));
  const Form callee = translate(form.first());
  return checkedCall(form.location, callee, translateOperands(form.rest().elements()));
}

Form Translator::libraryName(std::string_view name) const {
  return makeAlias(intern(name), *findLibrary(libraryNameOf(dialect)).environment);
}

std::optional<Form> Translator::exportedProcedure(const Form & /*value*/) { return std::nullopt; }

std::optional<Form> Translator::readTopLevel(const Form & /*name*/) { return std::nullopt; }

std::optional<Form> Translator::writeTopLevel(const Form & /*name*/, const Form & /*value*/) {
  return std::nullopt;
}

bool Translator::mayAppearAtRunTime(Value /*name*/) const { return false; }

bool Translator::isMoreLikelyField(const Mention & /*mention*/) const { return false; }

Form Translator::makeHole(SourceLocation location) {
  return makeForm(location, {systemName("begin")});
}

void Translator::fill(const Form &hole, const Form &form) {
  hole.datum.as<Pair>().cdr = makeLocatedPair(form, emptyList);
}

} // namespace lispc
