// What a REPL session has defined, and the evaluation of more forms there.
#pragma once

#include "driver/options/Options.h"

namespace lispc::repl {

/// Must live on the stack. Each function that returns a status has printed its errors.
class Workspace {
public:
  explicit Workspace(const Options &options);

  /// Runs the prelude, if there is one.
  int start();

  /// Both stop at the first form that fails. Only `evaluate` prints results.
  int evaluate(std::string_view text);
  int load(const std::string &path);

  /// The forms of a text, as a source file of their own. Raises a CompileError for bad text.
  Forms read(std::string_view text);

  /// The prelude, then the forms so far that define what `forms` mention, directly or not, in their
  /// order.
  Forms definitionsFor(const Forms &forms) const;

  /// The name in a form such as (define (name ...) ...), or #f.
  Value definedName(const Form &form) const;
  std::vector<std::string> visibleNames() const;

  const Options &options;
  const Dialect &dialect;

  /// Runs a part of the frontend, while no other thread does, and shows all diagnostics. False if
  /// one was an error.
  bool attempt(const std::function<void()> &action);

private:
  /// A thunk, or #f after an error.
  Value translate(const Form &form, bool printsResult);
  int evaluateAll(const std::function<Forms()> &readForms, bool printsResults);
  int evaluateForm(const Form &form, bool printsResult);
  void showIfAsked(const Form &form);
  void remember(const Form &form);

  Session session;
  Environment &environment;
  Forms prelude;
  /// The latest form that defined each name, and those that import or define several.
  Forms definitions;
  size_t entryCount = 0;
};

} // namespace lispc::repl
