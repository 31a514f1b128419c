// A C function becomes a procedure that checks and converts in Lisp, where the optimiser can drop
// what it proves, around one primitive that makes the bare call:
//
//   (define-foreign strlen (string) size)
//
//   (define strlen
//     (lambda (text)
//       (let* ((text (%c-string 'strlen text))
//              (result (%foreign-call/integer 'strlen 'Qp text)))
//         (%check-callbacks)
//         (let ((result result))
//           (%keep-alive text)
//           result))))
#include "frontend/foreign/ForeignForms.h"

#include "frontend/foreign/ForeignType.h"
#include "frontend/foreign/Structures.h"
#include "frontend/source/Diagnostics.h"

#include <algorithm>

namespace lispc {
namespace {

bool isCIdentifier(std::string_view name) {
  constexpr std::string_view digits = "0123456789";
  const auto isAllowed = [&](char letter) {
    return (letter >= 'a' && letter <= 'z') || (letter >= 'A' && letter <= 'Z') || letter == '_' ||
           digits.find(letter) != std::string_view::npos;
  };
  return !name.empty() && digits.find(name[0]) == std::string_view::npos &&
         std::ranges::all_of(name, isAllowed);
}

/// The name for the linker: the string if there is one, or else the Lisp name with _ for -.
Value linkerName(const Use &use) {
  static constexpr DiagnosticKind unusable{"bad-c-name", "cannot call a C function named '{}': {}"};
  const bool isExplicit = use.operands.size() == 4;
  const Form &source = use.operands[isExplicit ? 1 : 0];
  if (isExplicit && !source.datum.is<String>())
    use.reject(source);
  std::string name = isExplicit ? toUtf8(source.datum) : std::string(symbolName(source.datum));
  if (!isExplicit)
    std::ranges::replace(name, '-', '_');
  if (!isCIdentifier(name))
    raiseCompileError(source.location, unusable,
                      {name, "give a C identifier as a string after the Lisp name"});
  if (name == "main" || name.starts_with("lispc_"))
    raiseCompileError(source.location, unusable, {name, "that name belongs to lispc"});
  return intern(name);
}

std::string_view callPrimitiveFor(CType result) {
  if (isFloating(result))
    return "%foreign-call/flonum";
  return sizeOf(result) < wordBytes ? "%foreign-call/fixnum" : "%foreign-call/integer";
}

class ProcedureWriter {
public:
  ProcedureWriter(const Form &name, const ForeignFunctionType &type)
      : who(quoteForm(name)), type(type) {}

  Form write(Value function) {
    for (const ForeignType &parameter : type.parameters)
      addParameter(parameter);
    // Callbacks are made after all the checks, so that no error can leave one unfreed.
    bindings.insert(bindings.end(), callbacks.begin(), callbacks.end());
    const Form result = freshName("result");
    const Form cause = freshName("errno");
    if (type.givesErrno)
      bindings.push_back(generate({cause, generateCall("%clear-errno!", {})}));
    bindings.push_back(generate({result, makeCall(function)}));
    if (type.givesErrno)
      bindings.push_back(generate({cause, generateCall("%errno", {})}));
    // A string that C returns may lie inside an argument.
    keeps.push_back(type.givesErrno ? generateCall("values", {result, cause}) : result);
    const Form conversion = generate({result, type.result.fromC(result)});
    afterwards.push_back(generateCall("%check-callbacks", {}));
    afterwards.push_back(generateCall("let", {generate({conversion})}, keeps));
    return generateCall("lambda", {generate({}, parameters),
                                   generateCall("let*", {generate({}, bindings)}, afterwards)});
  }

private:
  Form makeCall(Value function) const {
    const Form signature = quoteForm(type.signature);
    if (!Signature(type.signature).hasStructure())
      return generateCall(callPrimitiveFor(type.result.representation),
                          {quoteForm(function), signature}, names);
    return generateCall("%foreign-call/address",
                        {generateCall("%foreign-address", {quoteForm(function)}), signature},
                        names);
  }

  void addParameter(const ForeignType &parameter) {
    const Form given = parameters.emplace_back(freshName("argument"));
    const Form name = names.emplace_back(freshName("argument"));
    bindings.push_back(generate({name, parameter.toC(who, given)}));
    if (parameter.kind == ForeignType::Kind::StructurePointer)
      keeps.push_back(generateCall("%keep-alive", {given}));
    else if (parameter.isLent() || parameter.kind == ForeignType::Kind::Structure)
      keeps.push_back(generateCall("%keep-alive", {name}));
    if (parameter.callback == nullptr)
      return;
    const Form address =
        generateCall("if", {generateCall("procedure?", {name}),
                            parameter.callback->makeCallback(who, name), fixnum(0)});
    callbacks.push_back(generate({name, address}));
    afterwards.push_back(generateCall("%free-callback!", {name}));
  }

  Form who;
  const ForeignFunctionType &type;
  /// As Lisp gives them, and as C takes them.
  Forms parameters;
  Forms names;
  Forms bindings;
  Forms callbacks;
  Forms afterwards;
  Forms keeps;
};

Form rewriteDefinition(const Use &use) {
  const Form name = use.identifier(use.operands[0]);
  const Value function = linkerName(use);
  const FormSpan types = FormSpan(use.operands).last(2);
  ProcedureWriter writer(name, ForeignFunctionType::parse(use, types[0], types[1], false));
  return use.make({systemName("define"), name, writer.write(function)});
}

Form whoOf(const Use &use) { return quoteForm(intern(use.specialForm.name)); }

/// (let ((variable value)) body), where errors are located at the use.
Form bindIn(const Use &use, const Form &variable, const Form &value, const Form &body) {
  return use.make({systemName("let"), use.make({use.make({variable, value})}), body});
}

/// A call of generated code, which gives the errors in it the location of the use.
Form callGenerated(const Use &use, const Forms &parameters, const Form &body, FormSpan arguments) {
  return use.make({generateCall("lambda", {generate({}, parameters), body})}, arguments);
}

/// Whether a callback of this type may be a signal handler. A handler of `sigaction` is refused if
/// it would have to wait, but a safe point is needed even to report that.
bool mayHandleSignals(const ForeignFunctionType &type) {
  return Signature(type.signature).fitsSignalHandler() || symbolName(type.signature) == "vipp";
}

Form rewriteCallback(const Use &use) {
  const auto &type = ForeignFunctionType::parse(use, use.operands[0], use.operands[1], true);
  const Form procedure = freshName("procedure");
  const Form check = use.make({systemName("%c-procedure"), whoOf(use), use.operands[2]});
  const char *wrap = mayHandleSignals(type) ? "%signal-handler-pointer" : "%make-pointer";
  return bindIn(use, procedure, check,
                generateCall(wrap, {type.makeCallback(whoOf(use), procedure)}));
}

// The operands of (keyword type place offset ...)
Form placeOf(const Use &use) {
  return use.make({systemName("%c-place"), whoOf(use), use.operands[1]});
}

Form offsetOf(const Use &use) {
  return use.make({systemName("%c-offset"), whoOf(use), use.operands[2]});
}

Form rewriteRead(const Use &use) {
  const ForeignType type = ForeignType::parse(use, use.operands[0], Crossing::FromC);
  return type.load(use.form.location, whoOf(use), placeOf(use), offsetOf(use));
}

Form rewriteWrite(const Use &use) {
  const ForeignType type = ForeignType::parse(use, use.operands[0], Crossing::ToC);
  const Form value = freshName("value");
  const Form converted =
      callGenerated(use, {value}, type.toC(whoOf(use), value), use.operandsFrom(3));
  return type.store(use.form.location, whoOf(use), placeOf(use), offsetOf(use), converted);
}

Form rewriteSize(const Use &use) {
  const ForeignType type = ForeignType::parse(use, use.operands[0], Crossing::FromC);
  return {fromIndex(type.size()), use.form.location};
}

} // namespace

bool callsForeignFunction(const core::Expression &expression, std::string_view function) {
  return expression.primitive != nullptr && expression.primitive->has(Trait::CallsC) &&
         !expression.operands.empty() && expression.operands[0]->value == intern(function);
}

SpecialForms foreignForms() {
  static constexpr SpecialForm forms[] = {
      //> (define-foreign name ["c_name"] (type ...) type) Defines a procedure that [calls
      //>   C](../c-interface.md#calling-c).
      {"define-foreign", "(define-foreign name [\"c_name\"] (type ...) type)", 3, 4, nullptr,
       nullptr, rewriteDefinition},
      //> (foreign-callback (type ...) type procedure) A pointer to a [C function that calls the
      //>   procedure](../c-interface.md#callbacks).
      {"foreign-callback", "(foreign-callback (type ...) type procedure)", 3, 3, nullptr, nullptr,
       rewriteCallback},
      //> (foreign-ref type place offset) Reads a value from [C's memory](../c-interface.md#memory).
      {"foreign-ref", "(foreign-ref type place offset)", 3, 3, nullptr, nullptr, rewriteRead},
      //> (foreign-set! type place offset value) Writes a value to C's memory.
      {"foreign-set!", "(foreign-set! type place offset value)", 4, 4, nullptr, nullptr,
       rewriteWrite},
      //> (foreign-size type) The number of bytes in a value of the C type.
      {"foreign-size", "(foreign-size type)", 1, 1, nullptr, nullptr, rewriteSize},
      //> (define-foreign-struct name (field type) ...) Defines a [structure of
      //>   C](../c-interface.md#structures), and its procedures.
      {"define-foreign-struct", "(define-foreign-struct name (field type) ...)", 2,
       SpecialForm::many, nullptr, nullptr, rewriteStructureDefinition},
      //> (foreign-offset structure field) The number of bytes before the field.
      {"foreign-offset", "(foreign-offset structure field)", 2, 2, nullptr, nullptr, rewriteOffset},
  };
  return forms;
}

} // namespace lispc
