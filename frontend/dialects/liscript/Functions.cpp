// liscript's functions, and the rule for lists that start with no keyword.
#include "frontend/dialects/liscript/LiscriptTranslator.h"

namespace lispc {
namespace {

bool isArrayMethod(std::string_view name) {
  return name == "size" || name == "get" || name == "set";
}

} // namespace

// (func [name] (parameter ...) expression)
Form LiscriptTranslator::translateFunc(const Use &use, Context context) {
  const bool isNamed = use.operands.size() == 3;
  direct::Variable *variable =
      isNamed ? &variableToBind(variableName(use, use.operands[0])) : nullptr;
  const Form &parameterList = use.operands[isNamed ? 1 : 0];
  Forms parameters = use.list(parameterList);
  if (!parameters.empty() && parameters.back().isSymbol("..."))
    parameters.pop_back();
  for (const Form &parameter : parameters)
    variableName(use, parameter);

  const Form receiver = freshName("this");
  Implicit arguments("arguments");
  Function &function = [&]() -> Function & {
    const Override inside(
        surroundings,
        {.receiver = receiver, .arguments = &arguments, .ownNames = &ownLocals.of(use.form)});
    return translateFunction(use, parameters, FormSpan(use.operands).last(1));
  }();

  function.parameters.insert(function.parameters.begin(), receiver);
  const Form describer = use.make({emptyList, describeFunction(function, parameterList, isNamed)});
  function.procedure =
      use.make({systemName("case-lambda"), describer},
               arguments.isUsed ? Forms{clauseWithArguments(function, arguments.identifier)}
                                : lenientClauses(function));
  const Form value = finishFunction(function);
  return isNamed ? bind(use.operands[0], *variable, use.form.location, value, context) : value;
}

/// What the procedure returns when called without even `this`: see functions.lisp.
Form LiscriptTranslator::describeFunction(Function &function, const Form &parameterList,
                                          bool isNamed) {
  const bool isMadeOnce = scope->isTopLevel() && !isInLoop;
  const Form description =
      makeForm({}, {libraryName(isMadeOnce ? "%static-description" : "%fresh-description"),
                    parameterList, boolean(isNamed)});
  if (isMadeOnce)
    return description;
  const Form name = freshName("description");
  function.preliminaries.push_back(makeForm({}, {systemName("define"), name, description}));
  return name;
}

Form LiscriptTranslator::clauseWithArguments(const Function &function,
                                             const Form &arguments) const {
  const Form given = freshName("given");
  Forms bindings{makeForm({}, {arguments, makeForm({}, {libraryName("%list->array"), given})})};
  for (size_t index = 1; index < function.parameters.size(); ++index) {
    const Form value = makeForm({}, {systemName("%argument"), given, fromIndex(index - 1)});
    bindings.push_back(makeForm({}, {function.parameters[index], value}));
  }
  return makeForm({}, {makeForm({}, {function.parameters[0]}, given.datum),
                       makeForm({}, {systemName("let"), makeForm({}, bindings), function.body})});
}

/// Other languages call a function without `this`.
std::optional<Form> LiscriptTranslator::exportedProcedure(const Form &value) {
  const Form arguments = freshName("arguments");
  const Form call = makeForm(value.location, {systemName("apply"), value, unspecified, arguments});
  return makeForm({}, {systemName("lambda"), arguments, call});
}

bool LiscriptTranslator::isMoreLikelyField(const Mention &mention) const {
  const Value name = mention.name.datum;
  return mention.mayBeUnknown && !mention.isTopLevel &&
         (fieldNames.contains(name) || isArrayMethod(symbolName(name)));
}

// (receiver member argument ...), or else (receiver function argument ...)
Form LiscriptTranslator::translateList(const Form &form) {
  const Forms parts = form.elements();
  const Form receiver = translate(parts[0]);
  if (parts.size() == 1)
    return makeForm(form.location, {libraryName("%call-nothing"), receiver});
  const Form &second = parts[1];
  const FormSpan operands = FormSpan(parts).subspan(2);
  if (!second.isIdentifier()) {
    const Form function = translate(second);
    return makeForm(form.location, {libraryName("%call-function"), receiver, function},
                    translateOperands(operands));
  }
  if (receiver.datum == unspecified && !isAtomKeyword(symbolName(second.datum))) {
    Forms arguments = translateOperands(operands);
    arguments.insert(arguments.begin(), receiver);
    return call(form.location, {second}, std::move(arguments));
  }
  const Form function = translateAtom({.name = second, .mayBeUnknown = true});
  const std::string name(symbolName(second.datum));
  const Form send = libraryName(isArrayMethod(name) ? "%send:" + name : "%send");
  return makeForm(form.location, {send, receiver, second, function}, translateOperands(operands));
}

} // namespace lispc
