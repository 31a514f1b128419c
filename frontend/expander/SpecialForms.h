// The forms that the expander knows itself. All other syntax is macros in the library.
#pragma once

#include "frontend/expander/Environment.h"

namespace lispc {

class Definitions;
struct SpecialForm;

/// One use of a special form, whose number of operands has been checked.
struct Use {
  Use(const SpecialForm &specialForm, const Form &form, Environment &environment);

  /// Raises an error that shows the form's proper shape, and points at `part`.
  [[noreturn]] void reject(const Form &part) const;
  /// The same, but it returns where the expander goes on after errors.
  void complain(const Form &part) const;
  /// The elements of `part`, which must be a list with a length in this range.
  Forms list(const Form &part, size_t minimum = 0, size_t maximum = SIZE_MAX) const;
  Form identifier(const Form &part) const;
  FormSpan operandsFrom(size_t index) const { return FormSpan(operands).subspan(index); }
  Form make(std::initializer_list<Form> leading, FormSpan trailing = {}) const {
    return makeForm(form.location, leading, trailing);
  }

  const SpecialForm &specialForm;
  Form form;
  Forms operands;
  Environment &environment;
};

struct SpecialForm {
  static constexpr size_t many = SIZE_MAX;

  const char *name;
  /// The shape of a use, for errors.
  const char *usage;
  size_t minimumOperands = 0;
  size_t maximumOperands = many;
  /// What it does where an expression stands.
  core::Expression *(*expand)(const Use &) = nullptr;
  /// What it does where a definition may stand.
  void (*define)(const Use &, Definitions &) = nullptr;
  /// In place of both: the form that it abbreviates.
  Form (*rewrite)(const Use &) = nullptr;
};

using SpecialForms = std::span<const SpecialForm>;

SpecialForms basicForms();
SpecialForms bindingForms();
SpecialForms conditionalForms();
SpecialForms definitionForms();
SpecialForms quasiquoteForms();
SpecialForms recordForms();
SpecialForms syntaxCaseForms();

} // namespace lispc
