#pragma once

#include "frontend/expander/Environment.h"

namespace lispc {

struct Macro {
  /// The form that replaces `use`, or nothing if no rule fits. New parts get the location `made`.
  virtual std::optional<Form> transform(const Form &use, Environment &scope,
                                        SourceLocation made) = 0;

  /// The shapes of use that the macro takes, for an error message.
  virtual HeapVector<Value> usages() { return {}; }

  /// The identifier that was defined.
  Form name;

protected:
  ~Macro() = default;
};

/// `specification` is a (syntax-rules ...) form. That of a built-in is parsed at its first use.
Macro *makeSyntaxRules(const Form &name, const Form &specification, Environment &environment);

/// `procedure` is a lambda form, which the evaluator runs on the operands of each use.
Macro *makeProceduralMacro(const Form &name, const Form &procedure, Environment &environment);

} // namespace lispc
