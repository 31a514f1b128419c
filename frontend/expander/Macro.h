#pragma once

#include "frontend/expander/Expander.h"

namespace lispc {

struct PatternVariable;

struct Macro {
  /// The form that replaces `use`, or nothing if no rule fits. New parts get the location `made`.
  virtual std::optional<Form> transform(const Form &use, Environment &scope,
                                        SourceLocation made) = 0;

  /// The same for its name alone, or for an assignment to it. Most macros take neither.
  virtual std::optional<Form> transformAsVariable(const Form & /*use*/, Environment & /*scope*/,
                                                  SourceLocation /*made*/) {
    return std::nullopt;
  }

  /// The shapes of use that the macro takes, for an error message.
  virtual HeapVector<Value> usages() { return {}; }

  /// The expression that gives its procedure, if it has one that no use has needed yet.
  virtual std::optional<Form> unusedSource() const { return std::nullopt; }

  /// Null unless the name is a variable of a `syntax-case` pattern.
  virtual const PatternVariable *asPatternVariable() const { return nullptr; }

  /// The identifier that was defined.
  Form name;

protected:
  ~Macro() = default;

  /// The built-in under whose name errors in the code of this use go, or #f. `home` is where the
  /// macro is defined.
  Value whoForUse(const Environment &home, Value keyword, const Environment &scope) const {
    const bool isPublicBuiltIn = home.kind == ScopeKind::BuiltIn && !isPrivateName(name.datum);
    return isPublicBuiltIn ? name.datum : whoFor(keyword, scope);
  }
};

/// `specification` is a (syntax-rules ...) form. That of a built-in is parsed at its first use.
Macro *makeSyntaxRules(const Form &name, const Form &specification, Environment &environment);

/// `procedure` is a lambda form, which the evaluator runs on the operands of each use.
Macro *makeProceduralMacro(const Form &name, const Form &procedure, Environment &environment);

/// `expression` gives a transformer, as runtime/lib/lisp/syntax/transformers.lisp knows them.
Macro *makeTransformerMacro(const Form &name, const Form &expression, Environment &environment);

} // namespace lispc
