#include "frontend/expander/Rules.h"

#include "frontend/expander/Expander.h"
#include "frontend/expander/Observer.h"
#include "frontend/source/Diagnostics.h"

#include <algorithm>

namespace lispc::rules {
namespace {

constexpr DiagnosticKind badRule{"bad-syntax-rule", "{}"};

Form vectorAsList(const Form &vector) {
  return {makeList(vector.datum.as<Vector>().elements()), vector.location};
}

/// The variables of a rule have no scope of their own, so an observer is shown one.
void noteRule(const Parser &parser, Environment &environment) {
  Environment &scope = environment.makeChild();
  for (const auto &entry : parser.variables)
    scope.define(entry.first, {.variable = create<core::Variable>(baseSymbol(entry.first))});
  parser.noteNames(scope, scope);
}

Rule parseRule(const Form &rule, Parser parser, Environment &environment) {
  if (listLength(rule.datum) != 2 || !rule.first().isPair())
    raiseCompileError(rule.location, badRule, {"a rule is ((keyword . pattern) template)"});
  const Form pattern = rule.first();
  // The keyword is ignored, but it is often the macro's own name.
  if (pattern.first().isIdentifier())
    observer->noteTemplateName(pattern.first(), environment);
  const Pattern *operands = parser.parsePattern(pattern.rest());
  const Template *result = parser.parseTemplate(rule.rest().first());
  if (observer->isWatching())
    noteRule(parser, environment);
  return {pattern.datum, operands, result, parser.slotCount, parser.aliases.size()};
}

} // namespace

void Parser::keep(const Form &identifier, Forms &names) {
  if (observer->isWatching())
    names.push_back(identifier);
}

void Parser::noteNames(Environment &scope, Environment &home) const {
  for (const Form &name : definedNames)
    observer->noteDefinition(name, *scope.findHere(name.datum), scope, {});
  for (const Form &name : literals)
    observer->noteTemplateName(name, home);
  for (const Form &name : usedNames)
    if (variables.contains(name.datum))
      observer->noteUse(name, scope.lookup(name.datum), scope);
    else
      observer->noteTemplateName(name, home);
}

bool Parser::isLiteral(const Form &form) const {
  return std::ranges::find(literals, form.datum, &Form::datum) != literals.end();
}

bool Parser::isEllipsis(const Form &form) const {
  if (!form.isIdentifier() || isLiteral(form))
    return false;
  return isTrue(ellipsis) ? form.datum == ellipsis : isKeyword(form, "...", environment);
}

bool Parser::startsWithEllipsis(const Form &list) const {
  return list.isPair() && isEllipsis(list.first());
}

const Pattern *Parser::parsePattern(const Form &form, size_t depth) {
  const NestingGuard guard(form.location);
  if (form.isPair())
    return parseListPattern(Shape::List, form, depth);
  if (form.datum.is<Vector>())
    return parseListPattern(Shape::Vector, vectorAsList(form), depth);
  if (!form.isIdentifier())
    return create<Pattern>(Shape::Datum, form.datum);
  if (isLiteral(form)) {
    keep(form, usedNames);
    return create<Pattern>(Shape::Identifier, form.datum);
  }
  if (isKeyword(form, "_", environment))
    return create<Pattern>(Shape::Wildcard);
  if (isEllipsis(form))
    raiseCompileError(form.location, badRule, {"a list takes one ellipsis, after an element"});
  if (!variables.try_emplace(form.datum, slotCount, depth).second)
    raiseCompileError(form.location, badRule, {"this pattern variable appears twice"});
  keep(form, definedNames);
  return create<Pattern>(Shape::Variable, form.datum, slotCount++);
}

const Pattern *Parser::parseListPattern(Shape shape, Form list, size_t depth) {
  auto *pattern = create<Pattern>(shape);
  spendExpansionBudget(list.countPairs(), list.location);
  for (; list.isPair(); list = list.rest()) {
    if (pattern->repeated != nullptr) {
      pattern->trailing.push_back(parsePattern(list.first(), depth));
    } else if (!startsWithEllipsis(list.rest())) {
      pattern->leading.push_back(parsePattern(list.first(), depth));
    } else {
      pattern->firstRepeatedSlot = slotCount;
      pattern->repeated = parsePattern(list.first(), depth + 1);
      pattern->endRepeatedSlot = slotCount;
      list = list.rest();
    }
  }
  pattern->tail = parsePattern(list, depth);
  return pattern;
}

const Template *Parser::parseTemplate(const Form &form, bool isEscaped) {
  const NestingGuard guard(form.location);
  if (!isEscaped && startsWithEllipsis(form) && listLength(form.datum) == 2)
    return parseTemplate(form.rest().first(), true);
  if (form.isPair())
    return parseListTemplate(Shape::List, form, isEscaped);
  if (form.datum.is<Vector>())
    return parseListTemplate(Shape::Vector, vectorAsList(form), isEscaped);
  if (!form.isIdentifier())
    return create<Template>(Shape::Datum, form.datum);
  keep(form, usedNames);
  if (const std::optional<Variable> variable = findVariable(form))
    return create<Template>(Shape::Variable, form.datum, slotAtUse(*variable, form));
  if (!isEscaped && isEllipsis(form))
    raiseCompileError(form.location, badRule, {"this ellipsis follows no element"});
  const size_t alias = aliases.try_emplace(form.datum, aliases.size()).first->second;
  return create<Template>(Shape::Identifier, form.datum, alias, form.location);
}

const Template *Parser::parseListTemplate(Shape shape, Form list, bool isEscaped) {
  auto *result = create<Template>(shape);
  spendExpansionBudget(list.countPairs(), list.location);
  while (list.isPair()) {
    const Form element = list.first();
    const size_t outerCount = open.size();
    for (list = list.rest(); !isEscaped && startsWithEllipsis(list); list = list.rest())
      open.emplace_back();
    const Template *content = parseTemplate(element, isEscaped);
    result->elements.push_back({content, closeEllipses(outerCount, element)});
  }
  result->tail = parseTemplate(list, isEscaped);
  return result;
}

HeapVector<Template::Ellipsis> Parser::closeEllipses(size_t outerCount, const Form &element) {
  HeapVector<Template::Ellipsis> closed(open.begin() + outerCount, open.end());
  open.resize(outerCount);
  if (std::ranges::any_of(closed, &Template::Ellipsis::empty))
    raiseCompileError(element.location, badRule,
                      {"this has an ellipsis after it, but no pattern variable that repeats"});
  return closed;
}

/// A variable of depth n is stepped through by the n innermost ellipses around its use.
size_t Parser::slotAtUse(Variable variable, const Form &use) {
  if (variable.depth > open.size())
    raiseCompileError(use.location, badRule,
                      {"this pattern variable repeats, so it needs an ellipsis after it"});
  size_t slot = variable.slot;
  for (Template::Ellipsis &steps : std::span(open).last(variable.depth)) {
    auto step = std::ranges::find(steps, slot, &Template::Step::sequenceSlot);
    if (step == steps.end())
      step = steps.insert(step, {slot, slotCount++});
    slot = step->itemSlot;
  }
  return slot;
}

std::optional<Variable> Parser::findVariable(const Form &identifier) {
  if (const auto found = variables.find(identifier.datum); found != variables.end())
    return found->second;
  const std::optional<size_t> depth =
      depthOfOuterVariable ? depthOfOuterVariable(identifier) : std::nullopt;
  if (!depth)
    return std::nullopt;
  return variables[identifier.datum] = {slotCount++, *depth};
}

HeapVector<Rule> parse(const Form &specification, Environment &environment) {
  static constexpr SpecialForm shape{"syntax-rules",
                                     "(syntax-rules (literal ...) (pattern template) ...)", 1};
  const Use use(shape, specification, environment);
  const bool hasOwnEllipsis = use.operands[0].isIdentifier() && use.operands.size() > 1;
  const Value ellipsis = hasOwnEllipsis ? use.operands[0].datum : falseValue;
  const FormSpan parts = use.operandsFrom(hasOwnEllipsis ? 1 : 0);
  const Forms literals = use.list(parts[0]);
  for (const Form &literal : literals)
    use.identifier(literal);
  HeapVector<Rule> rules;
  for (const Form &rule : parts.subspan(1))
    rules.push_back(parseRule(rule, Parser(ellipsis, literals, environment), environment));
  return rules;
}

} // namespace lispc::rules
