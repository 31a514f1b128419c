// A language that lispc takes: syntax options, a translation to the default language, a library.
#pragma once

#include "frontend/expander/Environment.h"
#include "frontend/reader/SyntaxOptions.h"

namespace lispc {

/// For a form whose constants have been taken out: the position of each of its lists among them.
using PartPositions = HeapMap<Value, size_t>;

/// A keyword whose uses define names. By these the REPL chooses what to complete, and what to show
/// with a form.
struct Definer {
  enum class Shape : uint8_t {
    /// (keyword name ...)
    Name,
    /// The same, or (keyword (name parameter ...) ...)
    NameOrHeader,
    /// Any number of names, which the form need not spell.
    Several,
  };

  std::string_view keyword;
  Shape shape = Shape::Name;
};

struct Dialect {
  std::string_view name;
  /// The extension that selects it, with its dot. May be empty.
  std::string_view extension;
  SyntaxOptions syntax;
  /// Whether a program prints the value of its last form unless told otherwise.
  bool printsResult = false;
  /// The value of a program that has no forms.
  Value emptyResult = unspecified;
  /// The file that is compiled in before a program if it lies beside it. May be empty.
  std::string_view preludeName;
  /// Turns the forms of a file, or of one entry at the REPL, into forms for the expander. They are
  /// expanded in `environment`, which has imported the library (NAME library). That library also
  /// exports %print-result. Null for the default language.
  Forms (*translate)(const Forms &forms, Environment &environment) = nullptr;
  /// For a dialect that evaluates its own data: a lambda form for one datum, which takes a context
  /// and the vector of the datum's constants.
  Form (*translateEvaluated)(const Form &form, const PartPositions &positions) = nullptr;
  std::span<const Definer> definers;
  /// The names that the translation knows by itself, for completion and for other languages' hints.
  std::vector<std::string_view> (*keywordNames)() = nullptr;
  /// Those that the dialect's own folder defines for its library.
  Primitives (*primitives)() = nullptr;
};

/// The default language comes first. The dialects stand above this floor, so frontend/dialects
/// defines it.
std::span<const Dialect *const> allDialects();

inline const Dialect &defaultDialect() { return *allDialects().front(); }

/// Null if there is none.
const Dialect *dialectNamed(std::string_view name);

/// Their names, for a message.
std::string listDialects();

/// (NAME library)
Value libraryNameOf(const Dialect &dialect);

/// A top level that sees all of the dialect's built-ins.
Environment &makeEnvironment(const Dialect &dialect, ScopeKind kind);

} // namespace lispc
