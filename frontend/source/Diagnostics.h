// Errors and warnings about source code. Each kind is declared beside the check that raises it.
#pragma once

#include "frontend/source/Source.h"

#include <initializer_list>

namespace lispc {

/// What lies behind a diagnostic, where the compiler itself acts on that.
enum class Cause : uint8_t {
  Other,
  UnreadableFile,
  /// The text ends inside a list, a string or a comment, or after a prefix such as a quote.
  UnclosedList,
  UnclosedString,
  UnclosedComment,
  UnclosedPrefix,
  StrayCloser,
  /// The reader has met lists nested beyond its limit.
  NestingLimit,
  /// An expansion has grown too large or run too long.
  ExpansionLimit,
  /// A macro has tried what the sandbox forbids. The program may well be right.
  Sandbox,
};

struct DiagnosticKind {
  /// A stable name, which docs/diagnostics.md lists.
  const char *identifier;
  /// Each {} takes the next argument.
  const char *format;
  Cause cause = Cause::Other;
};

struct DiagnosticArgument {
  DiagnosticArgument(std::string text) : text(std::move(text)) {}
  DiagnosticArgument(std::string_view text) : text(text) {}
  DiagnosticArgument(const char *text) : text(text) {}
  DiagnosticArgument(size_t number) : text(std::to_string(number)) {}
  /// As `write` shows it, cut short if it is long.
  DiagnosticArgument(Value value);
  std::string text;
};

using DiagnosticArguments = std::initializer_list<DiagnosticArgument>;

enum class Severity : uint8_t { Error, Warning, Remark };

struct Diagnostic {
  struct Note {
    SourceLocation location;
    std::string message;
  };

  /// A change to the text that would probably mend it. An insertion replaces an empty range.
  struct Fix {
    SourceLocation location;
    std::string replacement;
    /// Empty if the change speaks for itself.
    std::string title;
  };

  Diagnostic(SourceLocation location, const DiagnosticKind &kind,
             DiagnosticArguments arguments = {});

  Diagnostic &note(SourceLocation where, std::string text);
  /// Sets the fix, unless a macro made the code there.
  Diagnostic &replace(SourceLocation where, std::string replacement, std::string title = "");

  /// Abandons the current top-level form, by throwing a CompileError.
  [[noreturn]] void raise() const;

  Severity severity = Severity::Error;
  const char *identifier;
  Cause cause;
  SourceLocation location;
  std::string message;
  RootVector<Note> notes;
  /// It lies in the same file as `location`.
  std::optional<Fix> fix;

private:
  /// Keeps the file alive, since the collector looks into neither exceptions nor `std::vector`s.
  RootVector<SourceLocation> firstLocation;
};

struct CompileError {
  Diagnostic diagnostic;
};

[[noreturn]] void raiseCompileError(SourceLocation location, const DiagnosticKind &kind,
                                    DiagnosticArguments arguments = {});

class Diagnostics {
public:
  /// A repeat of an earlier diagnostic, as from a macro that copies its operand, is dropped. So is
  /// one about damaged text.
  void report(Diagnostic diagnostic, Severity severity = Severity::Error);

  /// Runs `action`, and reports the CompileError that ends it, if one does.
  template <class Action> bool attempt(Action &&action) {
    try {
      action();
      return true;
    } catch (const CompileError &error) {
      report(error.diagnostic);
      return false;
    }
  }

  /// If there has been an error, abandons the current top-level form with no further message.
  void abandonIfFailed() const;

  /// Tells that the forms of this text are only the reader's guess.
  void markDamaged(SourceLocation text);
  bool isDamaged(SourceLocation location) const;

  /// Tells that an error has kept this form from being understood.
  void markFailed(SourceLocation form);
  /// Whether damaged or failed text spells the name, and so may have been meant to define it.
  bool mayBeDefinedByFailure(std::string_view name) const;

  bool hasErrors() const { return errorCount > 0; }
  size_t countErrors() const { return errorCount; }

  /// After this many errors, further ones are more likely noise than news.
  bool isFull() const { return errorCount >= maximumErrors; }

  /// Hands over all that was reported, in source order, and starts afresh.
  std::vector<Diagnostic> take();

  size_t maximumErrors = 20;
  /// Whether expansion goes on after an error in reading. That suits only a whole program, none of
  /// which will run after an error.
  bool toleratesDamage = false;

private:
  static constexpr size_t maximumWarnings = 1000;

  std::vector<Diagnostic> reported;
  size_t errorCount = 0;
  RootVector<SourceLocation> damaged;
  RootVector<SourceLocation> failed;
};

} // namespace lispc
