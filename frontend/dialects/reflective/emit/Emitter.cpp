#include "frontend/dialects/reflective/emit/Emitter.h"

#include "frontend/dialects/reflective/support/Context.h"
#include "frontend/expander/Expander.h"
#include "frontend/library/Library.h"

#include <algorithm>

namespace lispc::reflective {

Emitter::Emitter(Tree &tree, SealedFunctions sealed)
    : tree(tree), library(*findLibrary(libraryNameOf(tree.language.dialect)).environment),
      sealed(std::move(sealed)) {}

Form Emitter::call(SourceLocation location, std::string_view name,
                   std::initializer_list<Form> leading, FormSpan trailing) const {
  const Form operands = makeForm({}, leading, trailing);
  return makeForm(location, {libraryName(name)}, operands.datum);
}

Form Emitter::bind(const Form &name, const Form &value, const Form &body) const {
  return call(body.location, "let", {makeForm({}, {makeForm({}, {name, value})}), body});
}

Form Emitter::emit(const Node &node) {
  return emitChecked(node, [&] { return emitUnguarded(node); });
}

/// Emits a function that has this name. The expander would name it after its variable, but cannot
/// when a guard stands between the two.
Form Emitter::emitNamedFunction(const Node &lambda, Value name) {
  const Form identifier = freshName(symbolName(name));
  return emitChecked(lambda, [&] { return bind(identifier, emitUnguarded(lambda), identifier); });
}

/// Emits the node behind a test of the names that it relies on, unless an outer guard covers them.
Form Emitter::emitChecked(const Node &node, const std::function<Form()> &emitCode) {
  if (tree.mode == Mode::Open && node.isExpansion && node.place.scope->hasFrame)
    return emitGuarded(node, *node.place.scope, emitCode);
  if (tree.mode != Mode::Evaluated || node.reliesOn.empty())
    return emitCode();
  const Form frame = node.place.scope->frame;
  const Form keyword = quoteForm(node.reliesOn.front());
  const Form meaning = call(node.location, "%context-ref", {frame, keyword, quotedTag()});
  return call(node.location, "if",
              {call(node.location, "%context-means?", {frame, keyword}), emitCode(),
               emitOperation(node, meaning, node.source)});
}

Form Emitter::emitUnguarded(const Node &node) {
  const NestingGuard guard(node.location);
  relyOn(node);
  switch (node.kind) {
  case NodeKind::Constant:
    return emitDatum({node.datum, node.location});
  case NodeKind::Verbatim:
    return {node.datum, node.location};
  case NodeKind::Reference: {
    const Meaning meaning = resolveHere(node);
    return emitReference(node, meaning.candidates, meaning.isCertain);
  }
  case NodeKind::Definition:
    return emitDefinition(node);
  case NodeKind::Assignment: {
    const Meaning meaning = resolveHere(node);
    const Form value = freshName(symbolName(node.datum));
    const Form store = emitAssignment(node, value, meaning.candidates, meaning.isCertain);
    return bind(value, emit(*node.operands[0]), call(node.location, "begin", {store, value}));
  }
  case NodeKind::Sequence:
    return emitSequence(node);
  case NodeKind::Lambda:
    return emitLambda(node);
  case NodeKind::Macro:
    return call(node.location, "%make-macro", {}, emitEach(node.operands));
  case NodeKind::Call:
    return emitCall(node);
  case NodeKind::Callback:
    return emitCallback(node);
  case NodeKind::Site:
    return emitOperation(node, emit(*node.operands[0]), node.datum);
  case NodeKind::Context:
    return node.place.scope->frame;
  case NodeKind::Helper:
  case NodeKind::Exports:
    return call(node.location, symbolName(node.datum), {}, emitEach(node.operands));
  case NodeKind::Loop:
    return call(node.location, "let", {node.datum, emptyList, emit(*node.operands[0])});
  case NodeKind::Repetition:
    return makeForm(node.location, {node.datum});
  case NodeKind::Require:
    if (!node.scope->isSpliced)
      return makeForm(node.location, {node.scope->runner});
    return emittedModules.insert(node.scope).second ? emitSequence(*node.scope->body)
                                                    : emitDatum(emptyList);
  }
  std::abort();
}

Forms Emitter::emitEach(std::span<Node *const> nodes) {
  Forms forms;
  for (const Node *node : nodes)
    forms.push_back(emit(*node));
  return forms;
}

/// In a template, each constant has been replaced by its position among the parts.
std::optional<size_t> Emitter::partPosition(Value datum) const {
  if (tree.partPositions == nullptr)
    return std::nullopt;
  if (isFixnum(datum))
    return toIndex(datum);
  const auto list = tree.partPositions->find(datum);
  return list != tree.partPositions->end() ? std::optional(list->second) : std::nullopt;
}

bool Emitter::canQuote(Value datum) const {
  for (; datum.is<Pair>() && !partPosition(datum); datum = cdr(datum))
    if (!canQuote(car(datum)))
      return false;
  return !partPosition(datum) && !isOperative(datum) && !datum.is<Procedure>();
}

Form Emitter::emitDatum(const Form &datum) {
  if (canQuote(datum.datum)) {
    if (tree.mode == Mode::Open)
      quotedPlaces.collect(datum.datum);
    return quoteForm(datum);
  }
  if (const std::optional<size_t> position = partPosition(datum.datum))
    return call({}, "vector-ref", {parts, fromIndex(*position)});
  if (const Value name = specialFormName(datum.datum); isTrue(name))
    return call({}, "%special-form", {quoteForm(name)});
  if (!datum.isPair())
    return emitStorage(*tree.holders.at(datum.datum));
  Forms elements;
  Value rest = datum.datum;
  for (; rest.is<Pair>(); rest = cdr(rest))
    elements.push_back(emitDatum(car(rest)));
  elements.push_back(emitDatum(rest));
  return call({}, "cons*", {}, elements);
}

Form Emitter::emitStatement(const Node &statement) {
  const Scope &scope = *statement.place.scope;
  if (tree.mode != Mode::Open || !scope.hasFrame || statement.source == emptyList)
    return emit(statement);
  return emitGuarded(statement, scope, [&] { return emitUnguarded(statement); });
}

Form Emitter::emitSequence(const Node &sequence) {
  if (sequence.operands.empty())
    return emitDatum({emptyList, sequence.location});
  const auto definesHere = [](const Node *statement) {
    const Variable *variable = statement->variable;
    return variable != nullptr && variable->isBlockStatement && hasOwnDefine(*variable);
  };
  if (!hasFrame(*sequence.place.scope) && std::ranges::any_of(sequence.operands, definesHere))
    return emitBlock(sequence, {});
  Forms statements;
  for (const Node *statement : sequence.operands)
    statements.push_back(emitStatement(*statement));
  return call(sequence.location, "begin", {}, statements);
}

Form Emitter::emitCall(const Node &node) {
  const Node &callee = *node.operands[0];
  // A call of a lambda form is how these dialects write `let`.
  if (callee.kind == NodeKind::Lambda && callee.scope->requiredCount + 1 == node.operands.size())
    return makeForm(node.location, {emitStrictLambda(callee)},
                    emitEach(std::span(node.operands).subspan(1)));
  const Variable *parameter = fixedParameter(callee);
  if (parameter != nullptr && parameter->isCalled)
    return makeForm(node.location, emitEach(node.operands));
  if (tree.mode == Mode::Evaluated || (tree.mode == Mode::Open && mayBeOperative(callee)))
    return emitUncertainCall(node);
  if (callee.kind == NodeKind::Reference)
    reliance.procedures.push_back(callee.datum);
  const Variable *function = directFunction(callee);
  if (function == nullptr)
    return makeForm(node.location, emitEach(node.operands));
  if (omitsGuards)
    return emitSealedCall(node, *function);
  relyOn(callee);
  Forms bindings;
  Forms arguments;
  for (const Form &value : emitEach(std::span(node.operands).subspan(1))) {
    arguments.push_back(freshName("argument"));
    bindings.push_back(makeForm({}, {arguments.back(), value}));
  }
  const Form choice =
      call(node.location, "if",
           {flagOf(callee.datum), makeForm(node.location, {emitStorage(*function)}, arguments),
            makeForm(node.location, {emitLookUp(callee)}, arguments)});
  return call(node.location, "let", {makeForm({}, bindings), choice});
}

Form Emitter::emitSealedCall(const Node &node, const Variable &function) {
  const Forms arguments = emitEach(std::span(node.operands).subspan(1));
  const Scope *callee = function.isBuiltIn() ? nullptr : function.value->scope;
  const bool fitsCopy = callee != nullptr && callee->requiredCount == arguments.size();
  return makeForm(node.location, {fitsCopy ? sealed.at(callee).copy : emitStorage(function)},
                  arguments);
}

Form Emitter::emitUncertainCall(const Node &node) {
  const Form callee = freshName("operator");
  const Form value = emit(*node.operands[0]);
  const Forms arguments = emitEach(std::span(node.operands).subspan(1));
  return bind(callee, value,
              call(node.location, "if",
                   {call({}, "procedure?", {callee}), makeForm(node.location, {callee}, arguments),
                    emitOperation(node, callee, node.datum)}));
}

Form Emitter::emitCallback(const Node &callback) {
  const Node &argument = *callback.operands[0];
  if (tree.mode == Mode::Closed || (tree.mode == Mode::Open && !mayBeOperative(argument)))
    return emit(argument);
  return call(callback.location, tree.language.callerKeeper,
              {emit(argument), callback.place.scope->frame});
}

Form Emitter::emitOperation(const Node &node, const Form &operative, Value form) {
  return call(node.location, "%operate",
              {quotedDialect(), operative, emitDatum(form), node.place.scope->frame});
}

} // namespace lispc::reflective
