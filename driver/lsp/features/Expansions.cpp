// Showing what a use of a macro stands for.
#include "driver/lsp/features/Features.h"
#include "frontend/core/Pretty.h"

namespace lispc::lsp {
namespace {

/// Makes plain data of an expansion. Identifiers that are spelled alike, but that hygiene keeps
/// apart, become x, x.2 and so on.
class Presenter {
public:
  /// Each use that has a result here is replaced by it.
  HeapMap<Value, Value> results;

  std::string present(const Expansion &expansion) {
    // The programmer's own names come first, so that they keep their spelling.
    copy(expansion.use.datum, {});
    return prettyPrint(copy(expansion.result, results));
  }

private:
  Value copy(Value datum, const HeapMap<Value, Value> &replacements) {
    if (datum.is<Symbol>())
      return spell(datum);
    if (!datum.is<Pair>())
      return datum;
    // A list may be circular, and a macro may expand to itself.
    if (++pairCount > mostPairs)
      return intern("...");
    if (const auto found = replacements.find(datum); found != replacements.end())
      return copy(found->second, replacements);
    const Value first = copy(car(datum), replacements);
    return cons(first, copy(cdr(datum), replacements));
  }

  Value spell(Value identifier) {
    for (const Renaming *alias = renamingOf(identifier); alias != nullptr && !alias->isBound;
         alias = renamingOf(identifier))
      identifier = alias->original;
    const core::Variable *&variable = variables[identifier];
    if (variable == nullptr)
      variable = create<core::Variable>(intern(symbolName(identifier)));
    return names.of(*variable);
  }

  static constexpr size_t mostPairs = 200'000;

  size_t pairCount = 0;
  HeapMap<Value, const core::Variable *> variables;
  UniqueNames names;
};

json::Value describeExpansion(Analysis &analysis, SourceLocation cursor) {
  const Expansion *expansion = expansionAround(analysis, cursor);
  if (expansion == nullptr)
    return nullptr;
  Presenter whole;
  for (const Expansion &other : analysis.recording.expansions)
    if (!other.isBuiltIn && other.use.isPair())
      whole.results[other.use.datum] = other.result;
  return json::Object{
      {"range", analysis.sources.rangeOf(analysis.sources.normalize(expansion->use.location))},
      {"step", jsonText(Presenter().present(*expansion))},
      {"whole", jsonText(whole.present(*expansion))}};
}

} // namespace

const Expansion *expansionAround(const Analysis &analysis, SourceLocation cursor) {
  const Expansion *innermost = nullptr;
  for (const Expansion &expansion : analysis.recording.expansions) {
    const Form &use = expansion.use;
    // What a use expands to may have the same location, but is noted later.
    if (expansionAt(use.location) == nullptr &&
        (use.isIdentifier() || use.first().isIdentifier()) &&
        analysis.sources.normalize(use.location).holds(cursor) &&
        (innermost == nullptr || use.location.length < innermost->use.location.length))
      innermost = &expansion;
  }
  return innermost;
}

json::Value expandMacro(const Question &question) { return question.examine(describeExpansion); }

} // namespace lispc::lsp
