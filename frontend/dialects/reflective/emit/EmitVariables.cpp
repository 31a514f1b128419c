// Reading and writing variables: in registers, in the fields of frames, and by name.
#include "frontend/dialects/reflective/emit/Emitter.h"
#include "frontend/dialects/reflective/support/Context.h"

namespace lispc::reflective {
namespace {

Form fieldIndex(const Variable &variable) { return fromIndex(firstVariableField + variable.index); }

/// A symbol that prints as the value of a macro or special form does.
Value placeholderFor(const Variable &variable) {
  const Keyword *keyword = originOf(variable).keyword;
  return intern(keyword != nullptr ? "<special form " + std::string(keyword->name) + ">"
                                   : "<macro>");
}

} // namespace

const Scope &Emitter::frameScopeOf(const Node &node) const {
  const Scope *scope = node.place.scope;
  while (!hasFrame(*scope))
    scope = scope->parent;
  return *scope;
}

/// Evaluated code knows only the variables of its innermost scope, and finds others by name.
Meaning Emitter::resolveHere(const Node &node) const {
  if (tree.mode != Mode::Evaluated)
    return resolve(node.datum, node.place);
  Variable *own = node.place.scope->find(node.datum);
  return own != nullptr ? Meaning{{own}} : Meaning{};
}

Form Emitter::emitBuiltIn(const Variable &variable) {
  if (variable.keyword != nullptr)
    return call({}, "%special-form", {quoteForm(variable.name)});
  return makeAlias(variable.name, builtInEnvironment(tree.language.dialect));
}

/// The value that the variable's own definition gave it, with no guard.
Form Emitter::emitStorage(const Variable &variable) {
  if (variable.isBuiltIn() && variable.isConstant())
    return emitBuiltIn(variable);
  if (!hasFrame(*variable.scope) || isHoisted(variable))
    return variable.identifier;
  return call({}, "%record-ref", {variable.scope->frame, fieldIndex(variable)});
}

/// Reads the variable's field in its frame. If evaluated code may have defined the name in a frame
/// nearer to the use, this yields the unset marker instead.
Form Emitter::emitField(const Variable &variable, const Node &use) {
  const Form field = call({}, "%record-ref", {variable.scope->frame, fieldIndex(variable)});
  if (variable.scope == &frameScopeOf(use))
    return field;
  return call({}, "if", {flagOf(variable.name), field, call({}, "eof-object", {})});
}

Form Emitter::emitLookUp(const Node &node) {
  const Form name = quoteForm(node.datum);
  if (tree.mode == Mode::Closed)
    return call(node.location, "%raise-unknown-name", {quotedTag(), name});
  return call(node.location, "%context-ref", {frameScopeOf(node).frame, name, quotedTag()});
}

Form Emitter::emitReference(const Node &reference, Candidates candidates, bool isCertain) {
  if (candidates.empty())
    return emitLookUp(reference);
  const Variable &variable = *candidates.front();
  const SourceLocation location = reference.location;
  if (directFunction(reference) != nullptr && omitsGuards)
    return emitStorage(variable);
  if (directFunction(reference) != nullptr)
    return call(location, "if",
                {flagOf(variable.name), emitStorage(variable), emitLookUp(reference)});
  if (hasFrame(*variable.scope)) {
    const Form value = freshName("value");
    const Form isUnset = call({}, "eof-object?", {value});
    return bind(value, emitField(variable, reference),
                call(location, "if", {isUnset, emitLookUp(reference), value}));
  }
  const Form value(emitStorage(variable).datum, location);
  if (!variable.isChecked || (candidates.size() == 1 && isCertain))
    return value;
  return call(location, "if",
              {call({}, "eof-object?", {value}),
               emitReference(reference, candidates.subspan(1), isCertain), value});
}

/// `value` is an identifier.
Form Emitter::emitAssignment(const Node &assignment, const Form &value, Candidates candidates,
                             bool isCertain) {
  const SourceLocation location = assignment.location;
  const auto byName = [&] {
    if (tree.mode == Mode::Closed)
      return emitLookUp(assignment);
    return call(location, "%context-set!",
                {frameScopeOf(assignment).frame, quoteForm(assignment.datum), value, quotedTag()});
  };
  if (candidates.empty())
    return byName();
  const Variable &variable = *candidates.front();
  if (hasFrame(*variable.scope))
    return call(location, "if",
                {call({}, "eof-object?", {emitField(variable, assignment)}), byName(),
                 call({}, "%record-set!", {variable.scope->frame, fieldIndex(variable), value})});
  const Form store = call(location, "set!", {variable.identifier, value});
  if (candidates.size() == 1 && isCertain)
    return store;
  return call(location, "if",
              {call({}, "eof-object?", {variable.identifier}),
               emitAssignment(assignment, value, candidates.subspan(1), isCertain), store});
}

Form Emitter::emitDefinedValue(const Node &definition) {
  const Node &value = *definition.operands[0];
  const Variable *variable = definition.variable;
  if (variable != nullptr && isHoisted(*variable)) {
    relyOn(value);
    return variable->identifier;
  }
  // A closed program never calls a macro or special form at run time. It can only print one, as its
  // result, so a placeholder is enough.
  if (tree.mode == Mode::Closed && isErased(*variable))
    return quoteForm(placeholderFor(*variable));
  const bool mayBeTested =
      tree.mode == Mode::Evaluated || (tree.mode == Mode::Open && value.isExpansion);
  return value.kind == NodeKind::Lambda && mayBeTested ? emitNamedFunction(value, definition.datum)
                                                       : emit(value);
}

/// A definition as an expression, which yields the value.
Form Emitter::emitDefinition(const Node &definition) {
  const SourceLocation location = definition.location;
  const Variable *variable = definition.variable;
  const Form value = freshName(symbolName(definition.datum));
  const Form computation = emitDefinedValue(definition);
  if (variable == nullptr)
    return bind(value, computation,
                call(location, "%context-define!",
                     {definition.place.scope->frame, quoteForm(definition.datum), value}));
  const bool isRepeated = variable->isConstant() && variable->value != definition.operands[0];
  if (isRepeated && tree.mode == Mode::Open && hasFrame(*variable->scope))
    reliance.values.push_back(variable->name);
  if (isRepeated || isErased(*variable))
    return computation;
  const Form store =
      hasFrame(*variable->scope)
          ? call({}, "%record-set!", {variable->scope->frame, fieldIndex(*variable), value})
          : call(location, "set!", {variable->identifier, value});
  return bind(value, computation, call(location, "begin", {store, value}));
}

} // namespace lispc::reflective
