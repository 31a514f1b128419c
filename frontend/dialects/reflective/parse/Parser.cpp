#include "frontend/dialects/reflective/parse/Parser.h"

#include "frontend/dialects/reflective/support/Context.h"
#include "frontend/expander/Expander.h"
#include "frontend/expander/Observer.h"
#include "runtime/core/Override.h"
#include "runtime/primitives/Functions.h"

#include <algorithm>

namespace lispc::reflective {
namespace {

/// Beyond either, a macro is taken to expand for ever, and is left to run time.
constexpr size_t deepestExpansion = 400;
constexpr size_t mostExpandedNodes = 300'000;

/// Thrown to abandon the parse.
struct EndlessMacro {
  Value name;
};

bool areEqual(Value left, Value right) { return isTrue(primitives::isEqual(left, right)); }

bool isFunctionOrMacro(const Node &value) {
  return value.kind == NodeKind::Lambda || value.kind == NodeKind::Macro;
}

bool replacesYieldingBuiltIn(const Variable &variable) {
  const Variable *outer = variable.scope->parent->find(variable.name);
  return outer != nullptr && outer->isYielding && isFunctionOrMacro(*variable.value);
}

/// Whether the definition repeats the variable's earlier one, which leaves the name constant. A
/// program and its prelude often hold the same definition.
bool repeatsDefinition(const Variable &variable, const Node &value) {
  return isFunctionOrMacro(value) && variable.isUnconditional() && variable.value != nullptr &&
         variable.value->kind == value.kind && areEqual(variable.value->datum, value.datum);
}

} // namespace

void parseProgram(Tree &tree, const Forms &forms, Facts &facts) {
  declareBuiltIns(tree);
  Parser parser(tree, facts);
  try {
    parser.parseUnit(tree.topLevel, forms);
  } catch (const EndlessMacro &macro) {
    facts.endlessMacros.insert(macro.name);
    return;
  }
  parser.checkAssumptions();
}

Parser::Parser(Tree &tree, Facts &facts) : tree(tree), facts(facts), aheadOfTime(tree, facts) {}

void Parser::parseUnit(Scope &unit, FormSpan forms) {
  const SourceLocation location = forms.empty() ? SourceLocation{} : forms.back().location;
  parseBody({&unit, location, Forms(forms.begin(), forms.end()), nullptr});
}

Nodes Parser::defineFileVariables(const PendingBody &body, bool isStatement) {
  Scope &scope = *body.scope;
  Nodes definitions;
  // A module that the REPL loads is not analysed, so it gets every file variable, used or not.
  const bool takesAll = tree.mode == Mode::Evaluated && scope.role == ScopeRole::Module;
  for (const FileVariable &implied : tree.language.fileVariables) {
    const Form name(intern(implied.name), body.location);
    if (scope.role == ScopeRole::Function || !(takesAll || facts.implies(scope, name.datum)))
      continue;
    definitions.push_back(
        makeDefinition(name, implied.makeValue(*this, name.location), isStatement));
    if (Variable *variable = definitions.back()->variable) {
      variable->isImplied = true;
      // A fresh identifier hides the variable from importers in other languages.
      variable->identifier = freshName(implied.name);
    }
  }
  return definitions;
}

void Parser::parseBody(const PendingBody &body) {
  const NestingGuard guard(body.location);
  Scope &scope = *body.scope;
  const Position outer = std::exchange(position, {&scope, nullptr, body.expansion});
  HeapVector<PendingBody> outerBodies = std::exchange(pendingBodies, {});
  const bool hasStatements = scope.role != ScopeRole::Module || scope.isSpliced;
  const Nodes implied = defineFileVariables(body, hasStatements);
  scope.body = parseSequence(body.location, body.forms, hasStatements);
  scope.body->operands.insert(scope.body->operands.begin(), implied.begin(), implied.end());
  scope.body->source =
      makeForm({}, {specialFormNamed(intern(tree.language.sequenceKeyword))}, body.forms).datum;
  for (const PendingBody &inner : std::exchange(pendingBodies, std::move(outerBodies)))
    parseBody(inner);
  position = outer;
}

void Parser::checkAssumptions() {
  for (const Node *assignment : assignments)
    for (Variable *variable : resolve(assignment->datum, assignment->place).candidates)
      variable->isAssigned = true;
  aheadOfTime.checkAssumptions();
}

bool Parser::isInSplicedCode() const {
  return position.scope->role == ScopeRole::TopLevel || position.scope->isSpliced;
}

Node *Parser::parse(const Form &form, bool isStatement) {
  const NestingGuard guard(form.location);
  if (position.expansion != nullptr && ++expandedNodes > mostExpandedNodes)
    abandonEndlessMacro();
  if (form.isPair())
    return parseList(form, isStatement);
  if (!form.isIdentifier())
    return makeConstant(form);
  // Only the compiler makes these, for the variables of files in other languages.
  if (renamingOf(form.datum) != nullptr)
    return make(NodeKind::Verbatim, form.location, form.datum);
  if (tree.language.parseSymbol != nullptr)
    if (Node *node = tree.language.parseSymbol(*this, form))
      return node;
  facts.mutatesPairs |= std::ranges::count(tree.language.pairMutators, symbolName(form.datum)) > 0;
  Node *reference = make(NodeKind::Reference, form.location, form.datum);
  mention(form, reference->place);
  return reference;
}

void Parser::mention(Form name, const Place &place, const Variable *variable) {
  if (!observer->isWatching())
    return;
  // A name with no place of its own may come from the text of any of the macros around it.
  const bool isPlaced = textAt(name.location) == symbolName(name.datum);
  for (const Expansion *outer = position.expansion; outer != nullptr && !isPlaced;
       outer = outer->outer)
    name.location =
        locateExpansion(outer->macro->name, name.location, outer->macro->value->location);
  const bool isStatement = variable != nullptr && !variable->isBoundOnEntry;
  tree.mentions.push_back({name, place, variable, isStatement ? keywordUse : SourceLocation{}});
}

void Parser::leaveUnparsed(const Form &form) {
  if (observer->isWatching())
    tree.unparsedForms.emplace_back(form.location, position.scope);
}

Nodes Parser::parseEach(FormSpan forms) {
  Nodes nodes;
  for (const Form &form : forms)
    nodes.push_back(parse(form));
  return nodes;
}

Node *Parser::parseSequence(SourceLocation location, FormSpan forms, bool isStatement) {
  Node *sequence = make(NodeKind::Sequence, location);
  for (const Form &form : forms)
    sequence->operands.push_back(parse(form, isStatement));
  return sequence;
}

/// The keyword that a list's head stands for whatever the program's variables are, or null.
const Keyword *Parser::evidentKeyword(Value head) const {
  const bool isByName = tree.mode == Mode::Evaluated && head.is<Symbol>();
  const Value name = isByName ? head : specialFormName(head);
  return isTrue(name) ? tree.language.keyword(symbolName(name)) : nullptr;
}

Node *Parser::parseList(const Form &form, bool isStatement) {
  Names reliesOn;
  Node *node = nullptr;
  if (listLength(form.datum) < 0) {
    node = makeHelper("%improper-call", form.location, {makeConstant(form)});
  } else if (const Keyword *keyword = evidentKeyword(car(form.datum))) {
    node = parseKeyword(*keyword, form, isStatement);
    if (const Form head = form.first(); head.isIdentifier())
      reliesOn.push_back(head.datum);
  } else {
    Node *callee = parse(form.first());
    const Variable *origin = assumeSyntax(*callee, reliesOn);
    if (origin != nullptr && origin->keyword != nullptr) {
      node = parseKeyword(*origin->keyword, form, isStatement);
    } else if (origin != nullptr && isMacro(*origin)) {
      node = parseMacroUse(*origin, callee, form, isStatement);
    } else {
      node = parseCall(callee, form);
    }
  }
  node->source = form.datum;
  node->reliesOn.insert(node->reliesOn.end(), reliesOn.begin(), reliesOn.end());
  return node;
}

Node *Parser::parseKeyword(const Keyword &keyword, const Form &form, bool isStatement) {
  const KeywordUse use{keyword, form, form.rest().elements(), isStatement};
  const Override inside(keywordUse, form.location);
  const size_t count = use.operands.size();
  const bool fits = count >= keyword.minimumOperands && count <= keyword.maximumOperands;
  Node *node = fits ? keyword.parse(*this, use) : nullptr;
  return node != nullptr ? node : makeMistake(keyword, form);
}

Node *Parser::makeMistake(const Keyword &keyword, const Form &form) {
  tree.mistakes.push_back({form, &keyword});
  leaveUnparsed(form);
  return makeHelper(
      "%malformed", form.location,
      {makeLiteral(makeString(keyword.name)), makeLiteral(makeString(keyword.usage))});
}

Node *Parser::parseCall(Node *callee, const Form &form) {
  // Should the callee turn out to be a macro, the operands do not run.
  Nodes operands = inBranch([&] { return parseEach(form.rest().elements()); });
  for (const auto &[name, index] : tree.language.higherOrderBuiltIns)
    if (callee->datum == intern(name) && index < operands.size())
      operands[index] = make(NodeKind::Callback, form.location, emptyList, {operands[index]});
  operands.insert(operands.begin(), callee);
  position.scope->lastCall = ++clock;
  return make(NodeKind::Call, form.location, form.datum, std::move(operands));
}

Node *Parser::parseMacroUse(const Variable &macro, Node *callee, const Form &form,
                            bool isStatement) {
  if (Node *repetition = findRepetition(macro, form))
    return repetition;
  const Attempt attempt = aheadOfTime.expand(macro, form, here());
  if (!attempt.result) {
    position.scope->lastCall = ++clock;
    leaveUnparsed(form);
    Node *site = make(NodeKind::Site, form.location, form.datum, {callee});
    site->reason = copyToHeap("the macro '" + std::string(symbolName(macro.name)) +
                              "' must run at run time: " + attempt.obstacle);
    return site;
  }
  observer->noteExpansion(form, {*attempt.result, form.location}, false);
  Node *node = evaluatesResult(macro) ? parseExpansion(macro, form, *attempt.result, isStatement)
                                      : makeConstant({*attempt.result, form.location});
  node->isExpansion = true;
  node->reliesOn.insert(node->reliesOn.end(), attempt.reliesOn.begin(), attempt.reliesOn.end());
  return node;
}

Node *Parser::parseExpansion(const Variable &macro, const Form &use, Value result,
                             bool isStatement) {
  Expansion *outer = position.expansion;
  const size_t depth = outer != nullptr ? outer->depth + 1 : 1;
  auto *expansion = create<Expansion>(outer, depth, &macro, cdr(use.datum), position.scope);
  position.expansion = expansion;
  if (depth > deepestExpansion)
    abandonEndlessMacro();
  const Moment start = ++clock;
  Node *node = parse(locate(result, use.location), isStatement);
  position.expansion = outer;
  if (!isTrue(expansion->label))
    return node;
  noteLoopSince(start);
  return make(NodeKind::Loop, use.location, expansion->label, {node});
}

/// An expansion depends on the operands alone, so a use that comes back unchanged is a loop.
Node *Parser::findRepetition(const Variable &macro, const Form &use) {
  for (Expansion *outer = position.expansion; outer != nullptr && outer->scope == position.scope;
       outer = outer->outer) {
    if (outer->macro != &macro || !areEqual(outer->operands, cdr(use.datum)))
      continue;
    if (!isTrue(outer->label))
      outer->label = freshName(symbolName(macro.name)).datum;
    return make(NodeKind::Repetition, use.location, outer->label);
  }
  return nullptr;
}

/// Blames the macro with the most expansions in progress.
void Parser::abandonEndlessMacro() {
  HeapMap<Value, size_t> counts;
  Value culprit = position.expansion->macro->name;
  for (const Expansion *outer = position.expansion; outer != nullptr; outer = outer->outer)
    if (const size_t count = ++counts[outer->macro->name]; count > counts[culprit])
      culprit = outer->macro->name;
  throw EndlessMacro{culprit};
}

Node *Parser::expandToConstant(const Form &use) {
  Names reliesOn;
  const bool hasNamedHead = listLength(use.datum) > 0 && use.first().isIdentifier();
  const Variable *macro = hasNamedHead ? assumeSyntax(*parse(use.first()), reliesOn) : nullptr;
  if (macro == nullptr || !isMacro(*macro))
    return nullptr;
  const Attempt attempt = aheadOfTime.expand(*macro, use, here());
  if (!attempt.result)
    return nullptr;
  Node *constant = makeConstant({*attempt.result, use.location});
  constant->reliesOn = attempt.reliesOn;
  constant->reliesOn.insert(constant->reliesOn.end(), reliesOn.begin(), reliesOn.end());
  return constant;
}

std::optional<Parameters> Parser::parseParameters(Form list) {
  Parameters parameters;
  HeapSet<Value> seen;
  for (; list.isPair(); list = list.rest()) {
    const Form name = list.first();
    if (!name.isIdentifier() || !seen.insert(name.datum).second)
      return std::nullopt;
    parameters.names.push_back(name.datum);
    parameters.locations.push_back(name.location);
  }
  if (list.isEmptyList())
    return parameters;
  if (!list.isIdentifier() || seen.contains(list.datum))
    return std::nullopt;
  parameters.names.push_back(list.datum);
  parameters.locations.push_back(list.location);
  parameters.hasRest = true;
  return parameters;
}

Node *Parser::make(NodeKind kind, SourceLocation location, Value datum, Nodes operands) {
  return create<Node>(kind, location, here(), datum, std::move(operands));
}

Node *Parser::makeConstant(const Form &datum) {
  return make(NodeKind::Constant, datum.location, datum.datum);
}

Node *Parser::makeLiteral(Value datum) {
  return make(NodeKind::Verbatim, {}, quoteForm(datum).datum);
}

Node *Parser::makeHelper(std::string_view name, SourceLocation location, Nodes operands) {
  return make(NodeKind::Helper, location, intern(name), std::move(operands));
}

Node *Parser::makeContext(const KeywordUse &use, std::string_view reason) {
  position.scope->lastCall = ++clock;
  Node *context = make(NodeKind::Context, use.form.location);
  context->reason = copyToHeap("'" + std::string(use.keyword.name) + "' " + std::string(reason));
  return context;
}

Node *Parser::makeLambda(const KeywordUse &use, const Parameters &parameters, FormSpan body) {
  auto *scope = create<Scope>(ScopeRole::Function, position.scope, ++clock);
  for (const Value name : parameters.names) {
    Variable &parameter = scope->declare(name, freshName(symbolName(name)));
    parameter.isBoundOnEntry = true;
    mention({name, parameters.locations[parameter.index]}, {scope}, &parameter);
  }
  scope->requiredCount = parameters.names.size() - (parameters.hasRest ? 1 : 0);
  scope->hasRest = parameters.hasRest;
  pendingBodies.push_back(
      {scope, use.form.location, Forms(body.begin(), body.end()), position.expansion});
  const Value recipe = cons(specialFormNamed(intern(use.keyword.name)), cdr(use.form.datum));
  Node *lambda = make(NodeKind::Lambda, use.form.location, recipe);
  lambda->scope = scope;
  return lambda;
}

Node *Parser::makeMacro(Node *lambda, Value evaluated, bool evaluatesResult) {
  Node *macro = make(NodeKind::Macro, lambda->location, lambda->datum,
                     {lambda, makeLiteral(evaluated), makeLiteral(boolean(evaluatesResult))});
  macro->scope = lambda->scope;
  return macro;
}

Node *Parser::makeDefinition(const Form &name, Node *value, bool isStatement) {
  Scope &scope = *position.scope;
  Node *definition = make(NodeKind::Definition, name.location, name.datum, {value});
  if (tree.mode == Mode::Evaluated && scope.role == ScopeRole::TopLevel)
    return definition;
  Variable *variable = scope.find(name.datum);
  if (variable == nullptr) {
    const bool isExported = scope.role == ScopeRole::TopLevel;
    variable = &scope.declare(name.datum, isExported ? name : freshName(symbolName(name.datum)));
  } else if (Node *earlier = make(NodeKind::Reference, name.location, name.datum);
             repeatsDefinition(*variable, *value) && assumeUnchanged(*earlier)) {
    mention(name, definition->place, variable);
    definition->operands = {earlier};
    definition->variable = variable;
    return definition;
  }
  if (variable->isImplied && scope.role == ScopeRole::TopLevel)
    variable->identifier = name;
  noteDefinition(*variable, *value, isStatement);
  mention(name, definition->place, variable);
  definition->variable = variable;
  return definition;
}

void Parser::noteDefinition(Variable &variable, Node &value, bool isStatement) {
  Scope &scope = *position.scope;
  const bool isFirst = variable.bindingCount == 0 && !variable.isBoundOnEntry;
  const bool isUnconditional = isFirst && position.block == nullptr;
  scope.noteBinding(variable, {&scope, clock},
                    position.block != nullptr ? position.block : scope.whole,
                    isUnconditional ? scope.lastCall + 1 : clock);
  if (!isFirst)
    return;
  variable.value = &value;
  variable.block = position.block;
  variable.isDefinedByStatement = isStatement;
  variable.hidesOuter = isUnconditional && replacesYieldingBuiltIn(variable);
}

Node *Parser::makeAssignment(const Form &name, Node *value, SourceLocation location) {
  assignments.push_back(make(NodeKind::Assignment, location, name.datum, {value}));
  mention(name, assignments.back()->place);
  return assignments.back();
}

} // namespace lispc::reflective
