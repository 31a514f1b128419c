// How an editor learns what the names of a program mean: by watching it being expanded.
//
// The expander tells what it finds as it goes, so the answers are as hygienic as the program is. A
// name may be noted several times, and built-in and generated code is noted too.
#pragma once

#include "frontend/expander/Environment.h"

namespace lispc {

struct Dialect;

/// This class itself ignores all that it is told.
class Observer {
public:
  /// For work that only an observer needs.
  virtual bool isWatching() const { return false; }

  virtual void noteLanguage(const SourceFile & /*file*/, const Dialect & /*dialect*/) {}
  /// A dialect resolves names by itself. It has built `mirror` to show the observer what it found,
  /// and the default language's view of its translation, in `actual`, is to be ignored.
  virtual void noteTranslation(Environment & /*actual*/, Environment & /*mirror*/) {}

  /// `statement` is the whole form, for a definition that is one.
  virtual void noteDefinition(const Form & /*name*/, const Binding & /*binding*/,
                              Environment & /*scope*/, SourceLocation /*statement*/) {}
  virtual void noteValue(SourceLocation /*name*/, const core::Expression & /*value*/) {}
  /// For a macro, or a function of a dialect. The formals are as in a `lambda`.
  virtual void noteParameters(SourceLocation /*name*/, Value /*formals*/) {}
  /// The binding is null if the name has none so far.
  virtual void noteUse(const Form & /*name*/, const Binding * /*binding*/,
                       Environment & /*scope*/) {}

  virtual void noteLibrary(const Form & /*name*/, SourceLocation /*definition*/) {}
  virtual void noteImport(const Form & /*libraryName*/) {}
  /// An import or an export gives the binding this further name.
  virtual void noteAlias(const Form & /*name*/, const Binding & /*binding*/,
                         Environment & /*scope*/) {}
  virtual void notePrefix(const Binding & /*binding*/, Value /*name*/, Value /*prefixed*/) {}

  /// An identifier in a macro's template, whose meaning only an expansion can show.
  virtual void noteTemplateName(const Form & /*name*/, Environment & /*scope*/) {}
  /// The location for that identifier, in an expansion whose code has the location `made`.
  virtual SourceLocation locateTemplateName(SourceLocation /*name*/, SourceLocation made) {
    return made;
  }
  virtual void noteExpansion(const Form & /*use*/, const Form & /*result*/, bool /*isBuiltIn*/) {}

  /// Some or all of the form was not expanded, as after an error.
  virtual void noteSkipped(SourceLocation /*form*/, Environment & /*scope*/) {}

protected:
  ~Observer() = default;
};

inline class : public Observer {
} nobodyWatches;

inline Observer *observer = &nobodyWatches;

} // namespace lispc
