// define-record-type, as definitions of small procedures over the record primitives.
#include "frontend/expander/Expander.h"
#include "frontend/source/Diagnostics.h"

#include <algorithm>

namespace lispc {
namespace {

// The procedures count as library code, so an error in one is located at its call.
constexpr SourceLocation generated = generatedLocation;

Form code(std::initializer_list<Form> leading, FormSpan trailing = {}) {
  return makeForm(generated, leading, trailing);
}

class RecordRewriter {
public:
  explicit RecordRewriter(const Use &use) : use(use) {
    const Form &head = use.operands[0];
    name = use.identifier(head.isPair() ? use.list(head, 1, 1)[0] : head);
    type = freshAlias(symbolName(name.datum));
    for (const Form &field : use.operandsFrom(3))
      addField(field.isPair() ? field.first() : field);
  }

  Form rewrite() {
    define(type, makeDescriptor());
    defineConstructor(use.operands[1]);
    if (use.operands[2].datum != falseValue)
      defineProcedure(use.operands[2], {record}, isInstance());
    for (const Form &field : use.operandsFrom(3))
      if (field.isPair())
        defineFieldProcedures(use.list(field, 1, 3));
    if (!isNameTaken)
      define(name, type);
    return use.make({systemName("begin")}, definitions);
  }

private:
  static size_t positionIn(const Forms &names, const Form &wanted) {
    return std::ranges::find(names, wanted.datum, &Form::datum) - names.begin();
  }

  void addField(const Form &field) {
    static constexpr DiagnosticKind repeated{"repeated-field", "the field '{}' appears twice"};
    if (positionIn(fields, use.identifier(field)) < fields.size())
      raiseCompileError(field.location, repeated, {field.datum});
    fields.push_back(field);
  }

  // A top-level definition runs once, so its type can be static data.
  Form makeDescriptor() const {
    HeapVector<Value> names{baseSymbol(name.datum)};
    for (const Form &field : fields)
      names.push_back(baseSymbol(field.datum));
    const Form constant = quoteForm(makeVector(names));
    return use.environment.isTopLevel() ? constant : code({systemName("vector-copy"), constant});
  }

  void define(const Form &identifier, const Form &value) {
    isNameTaken |= identifier.datum == name.datum;
    definitions.push_back(use.make({systemName("define"), use.identifier(identifier), value}));
  }

  void defineProcedure(const Form &identifier, const Forms &parameters, const Form &body) {
    define(identifier, code({systemName("lambda"), code({}, parameters), body}));
  }

  // (name field ...), or a bare name for all the fields, or #f for no constructor.
  void defineConstructor(const Form &specification) {
    static constexpr DiagnosticKind unknown{"unknown-field", "the record has no field '{}'"};
    if (specification.datum == falseValue)
      return;
    const bool isBare = !specification.isPair();
    const Forms parameters = isBare ? fields : use.list(specification.rest());
    for (const Form &parameter : parameters)
      if (positionIn(fields, parameter) == fields.size())
        raiseCompileError(parameter.location, unknown, {parameter.datum});
    Forms values;
    for (const Form &field : fields)
      values.push_back(positionIn(parameters, field) < parameters.size() ? field : falseValue);
    defineProcedure(isBare ? specification : specification.first(), parameters,
                    code({systemName("%make-record"), type}, values));
  }

  // (field [accessor [modifier]])
  void defineFieldProcedures(const Forms &parts) {
    const Form index = fromIndex(positionIn(fields, parts[0]));
    const Form value = freshName("value");
    if (parts.size() > 1)
      defineProcedure(parts[1], {record},
                      checked(parts[1], code({systemName("%record-ref"), record, index})));
    if (parts.size() > 2)
      defineProcedure(parts[2], {record, value},
                      checked(parts[2], code({systemName("%record-set!"), record, index, value})));
  }

  Form isInstance() const { return code({systemName("%record-of?"), record, type}); }

  Form checked(const Form &who, const Form &access) const {
    const std::string_view shown = symbolName(name.datum).substr(isPrivateName(name.datum) ? 1 : 0);
    const Value expectation = makeString("a record of type " + std::string(shown));
    return code({systemName("if"), isInstance(), access,
                 code({systemName("%raise-wrong-type"), quoteForm(who), expectation, record})});
  }

  const Use &use;
  Form name;
  /// The procedures use this hidden variable, since a program may give `name` another meaning.
  Form type;
  Form record = freshName("record");
  Forms fields;
  Forms definitions;
  bool isNameTaken = false;
};

Form rewriteRecordType(const Use &use) { return RecordRewriter(use).rewrite(); }

} // namespace

SpecialForms recordForms() {
  static constexpr SpecialForm forms[] = {
      //> (define-record-type name (constructor field ...) predicate (field accessor [modifier])
      //>   ...) Defines a new type, and its procedures.
      {.name = "define-record-type",
       .usage = "(define-record-type name (constructor field ...) predicate "
                "(field accessor [modifier]) ...)",
       .minimumOperands = 3,
       .rewrite = rewriteRecordType},
  };
  return forms;
}

} // namespace lispc
