// liscript: keywords for objects and control, and a rule for calls.
//
// A function is a procedure that takes `this` before its arguments. The operations on fields are
// syntax of the library, so that each use has its own inline cache.
//
// Top-level variables are the fields of `global`. A program can tell only if it gets hold of that
// object, through `global` or a top-level `this`, for more than to name one of its fields. Every
// other program keeps them as plain variables.
#pragma once

#include "frontend/dialects/common/Translator.h"
#include "frontend/dialects/liscript/FieldSlots.h"
#include "frontend/dialects/liscript/OwnLocals.h"

namespace lispc {

class LiscriptTranslator final : public Translator {
public:
  LiscriptTranslator(const Forms &program, Environment &environment);

  static std::span<const Keyword<LiscriptTranslator>> keywords();
  /// Whether the atom has a meaning of its own, as `this` has.
  static bool isAtomKeyword(std::string_view name);

private:
  /// The identifier behind `arguments` or `prev`, which costs nothing unless it is used.
  struct Implicit {
    explicit Implicit(std::string_view name) : identifier(freshName(name)) {}
    Form use();

    Form identifier;
    bool isUsed = false;
  };

  /// What the keywords mean at this point of the walk. Null stands for undefined.
  struct Surroundings {
    std::optional<Form> receiver;
    Implicit *arguments = nullptr;
    Implicit *previous = nullptr;
    /// The names that `setl` binds in the current function, whatever lies around it.
    const HeapSet<Value> *ownNames = nullptr;
  };

  Form translateForm(const Form &form, Context context) override;
  Forms translateStatements(FormSpan forms, bool isUsed) override;
  direct::Variable &variableToBind(const Form &name) override;
  std::optional<Form> exportedProcedure(const Form &value) override;
  std::optional<Form> readTopLevel(const Form &name) override;
  std::optional<Form> writeTopLevel(const Form &name, const Form &value) override;
  bool mayAppearAtRunTime(Value name) const override;
  bool isMoreLikelyField(const Mention &mention) const override;

  Form translateAtom(const Mention &mention);
  Form globalObject();
  Form receiver();
  bool usesGlobalObject() const;
  static Form variableName(const Use &use, const Form &name);
  Form condition(const Form &form);

  Form translateGetLocal(const Use &use, Context context);
  Form translateSetLocal(const Use &use, Context context);
  Form translateDo(const Use &use, Context context);
  Form translateIf(const Use &use, Context context);
  Form translateWhile(const Use &use, Context context);
  Form translateLogic(const Use &use, Context context);
  Form translateOperation(const Use &use, Context context);

  // These are in Fields.cpp.
  Form translateGetField(const Use &use, Context context);
  Form translateSetField(const Use &use, Context context);
  bool namesTopLevelVariable(FormSpan objectAndName);
  Form slotOf(const Form &field) const;

  // These are in Functions.cpp.
  Form translateFunc(const Use &use, Context context);
  Form describeFunction(Function &function, const Form &parameterList, bool isNamed);
  Form clauseWithArguments(const Function &function, const Form &arguments) const;
  Form translateList(const Form &form);

  Surroundings surroundings;
  liscript::OwnLocals ownLocals;
  Form global;
  liscript::FieldSlots fieldSlots;
  bool holdsGlobalObject;
  bool namesGlobalFields = false;
  /// Through `Object`, a program can add to what the global object inherits.
  bool mentionsObject = false;
  /// Those that some `setf` writes.
  HeapSet<Value> fieldNames;
  bool computesFieldNames = false;
};

} // namespace lispc
