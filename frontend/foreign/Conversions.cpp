// The code that checks and converts values on their way to and from C.
#include "frontend/foreign/ForeignType.h"
#include "runtime/collections/NumericVectors.h"
#include "runtime/io/Printer.h"

namespace lispc {
namespace {

using Kind = ForeignType::Kind;

Form checkInteger(CType type, const Form &who, const Form &variable) {
  const auto [lowest, highest] = boundsOf(type);
  const Value expectation =
      makeString("an exact integer from " + toText(lowest) + " to " + toText(highest));
  return generateCall(isFixnum(highest) ? "%c-integer" : "%c-wide-integer",
                      {who, variable, lowest, highest, expectation});
}

Form convertPresent(const ForeignType &type, const Form &who, const Form &variable) {
  switch (type.kind) {
  case Kind::Void:
    return variable;
  case Kind::Integer:
    return checkInteger(type.representation, who, variable);
  case Kind::Real:
    return generateCall("%c-real", {who, variable});
  case Kind::Boolean:
    return generateCall("%c-boolean", {who, variable});
  case Kind::Pointer:
    return generateCall("%c-address", {who, variable});
  case Kind::String:
    return generateCall("%c-string", {who, variable});
  case Kind::Bytevector:
    return generateCall("%c-bytevector", {who, variable});
  case Kind::NumericVector:
    return generateCall("%c-numbers",
                        {who, variable, fixnum(static_cast<char>(type.elements->type)),
                         makeString("a vector of " + std::string(type.elements->tag))});
  case Kind::Structure:
    return type.structure->call("%structure-bytes", {who, variable});
  case Kind::StructurePointer:
    return type.structure->call("%structure-address", {who, variable});
  case Kind::Text:
    return generateCall("%c-text", {who, variable, fromIndex(type.textBytes)});
  case Kind::Callback:
    break;
  }
  return generateCall("%c-procedure", {who, variable});
}

/// The primitives on bytes take a count where those on numbers take a letter.
Form describeForAccess(const ForeignType &type) {
  return type.representation == CType::Structure ? fromIndex(type.size())
                                                 : quoteForm(intern(type.letters()));
}

} // namespace

Form generate(std::initializer_list<Form> leading, FormSpan trailing) {
  return makeForm(generatedLocation, leading, trailing);
}

Form generateCall(std::string_view name, std::initializer_list<Form> leading, FormSpan trailing) {
  return generate({systemName(name)}, generate(leading, trailing).elements());
}

Form StructureLayout::call(std::string_view helper, std::initializer_list<Form> leading) const {
  const Form identity[] = {quoteForm(name), fromIndex(size)};
  return generateCall(helper, leading, identity);
}

Form ForeignType::toC(const Form &who, const Form &variable) const {
  const Form converted = convertPresent(*this, who, variable);
  return isOptional ? generateCall("if", {variable, converted, fixnum(0)}) : converted;
}

Form ForeignType::fromC(const Form &expression) const {
  switch (kind) {
  case Kind::Void:
    return generateCall("begin", {expression, unspecified});
  case Kind::Boolean:
    return generateCall("%c->boolean", {expression});
  case Kind::Pointer:
    return generateCall("%address->pointer", {expression});
  case Kind::String:
    return generateCall("%c->string", {expression});
  case Kind::Structure:
    return structure->call("%make-structure", {expression, fixnum(0)});
  case Kind::Text:
    return generateCall("%c->text", {expression});
  default:
    return expression;
  }
}

Form ForeignType::load(SourceLocation location, const Form &who, const Form &place,
                       const Form &offset) const {
  const char *primitive = representation == CType::Structure ? "%c-load-bytes" : "%c-load";
  return fromC(
      makeForm(location, {systemName(primitive), who, describeForAccess(*this), place, offset}));
}

Form ForeignType::store(SourceLocation location, const Form &who, const Form &place,
                        const Form &offset, const Form &value) const {
  const char *primitive = representation == CType::Structure ? "%c-store-bytes!" : "%c-store!";
  return makeForm(location,
                  {systemName(primitive), who, describeForAccess(*this), place, offset, value});
}

Form ForeignFunctionType::makeCallback(const Form &who, const Form &procedure) const {
  Forms names;
  Forms arguments;
  for (const ForeignType &parameter : parameters)
    arguments.push_back(parameter.fromC(names.emplace_back(freshName("argument"))));
  const Form value = freshName("value");
  const Form binding = generate({value, generate({procedure}, arguments)});
  const Form body = generateCall("let", {generate({binding}), result.toC(who, value)});
  return generateCall("%make-callback",
                      {quoteForm(signature), generateCall("lambda", {generate({}, names), body}),
                       systemName("%leave-winds!")});
}

} // namespace lispc
