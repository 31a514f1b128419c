// The state that the files of one compilation share.
#pragma once

#include "frontend/expander/Environment.h"
#include "frontend/source/Diagnostics.h"
#include "runtime/targets/Targets.h"

namespace lispc {

struct Library;

struct FrontendOptions {
  /// Where libraries are looked for. Each folder is empty or ends in a slash.
  std::vector<std::string> searchPath;
  /// Where the program is to look for those that only evaluated code imports.
  std::vector<std::string> runTimeSearchPath;
  bool isInCompiledProgram = false;
  /// The kind of machine on which the program will run.
  const targets::Description *target = &targets::own::description;
  /// Unset, the dialect decides.
  std::optional<bool> printsResult;
  /// The file that goes before the program. Unset, the dialect decides; empty, there is none.
  std::optional<std::string> prelude;
  /// The program is a library for a C host.
  bool isHosted = false;
  bool forbidsEvaluator = false;
  bool explainsEvaluator = false;
  /// How many calls one use of a macro may make.
  int64_t macroSteps = 50'000'000;
};

/// A place in the program that needs the evaluator at run time.
struct EvaluatorUse {
  SourceLocation location;
  std::string_view reason;
};

/// Must live on the stack or in the collected heap. While it lives, it is the current session.
///
/// All that belongs to one compilation hangs from its session, and is collected after it. Only the
/// expanded built-in libraries serve one session after another, and each finds them unchanged.
class Session {
public:
  explicit Session(FrontendOptions options);
  Session(const Session &) = delete;
  ~Session();

  /// In a compiled program, the first call makes one.
  static Session &current();

  /// The session's one object of this type. It holds state whose type is defined in a higher
  /// folder.
  template <class State> State &stateOf() {
    static char key = 0;
    void *&state = states[&key];
    if (state == nullptr)
      state = create<State>();
    return *static_cast<State *>(state);
  }

  /// Whether a C host can evaluate text at the top level of the file that is being expanded.
  bool isOpenToHost() const {
    return options.isHosted && !options.forbidsEvaluator && librariesBeingLoaded.empty();
  }

  /// Whether the location lies in `possibleData`, where code that would fail is no mistake.
  bool mayBeData(SourceLocation location) const;

  void addStatements(const core::Expressions &more) {
    statements.insert(statements.end(), more.begin(), more.end());
  }

  FrontendOptions options;
  Diagnostics diagnostics;
  /// The program so far.
  core::Expressions statements;
  HeapVector<const Library *> libraries;
  /// Their names as the imports have them, outermost first.
  Forms librariesBeingLoaded;
  /// The libraries that a dialect has asked for by file. No `import` can name them.
  HeapMap<Value, const Library *> librariesByFile;
  bool hasAllImports = true;
  /// The language in which `options.prelude` has been read. Empty until it has.
  std::string_view preludeLanguage;
  HeapVector<ForwardReference> forwardReferences;
  /// A dialect adds its own here. References to `eval` and its kin are found without help.
  HeapVector<EvaluatorUse> evaluatorUses;
  /// Text that is compiled as code, but that a macro may take as data at run time.
  HeapVector<SourceLocation> possibleData;

private:
  Session *outer;
  HeapMap<const void *, void *> states;
};

} // namespace lispc
