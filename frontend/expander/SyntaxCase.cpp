// `syntax-case` and `syntax`. Their code may be compiled like any other, so each parsed pattern and
// template becomes a constant, in the form that runtime/lib/lisp/syntax/patterns.lisp describes.
#include "frontend/expander/Macro.h"
#include "frontend/expander/Rules.h"
#include "frontend/source/Diagnostics.h"

namespace lispc {

struct PatternVariable final : Macro {
  PatternVariable(Value identifier, const Form &matches, rules::Variable place)
      : matches(matches), place(place) {
    name = identifier;
  }

  std::optional<Form> transform(const Form &use, Environment &scope, SourceLocation made) override {
    return transformAsVariable(use, scope, made);
  }

  std::optional<Form> transformAsVariable(const Form &use, Environment & /*scope*/,
                                          SourceLocation /*made*/) override {
    static constexpr DiagnosticKind outside{
        "pattern-variable-outside-template",
        "the pattern variable '{}' has a meaning only in a template, as in #'{}"};
    raiseCompileError(use.location, outside, {name.datum, name.datum});
  }

  const PatternVariable *asPatternVariable() const override { return this; }

  /// The variable that holds the vector of all that its pattern has matched.
  Form matches;
  rules::Variable place;
};

namespace {

using namespace rules;
using core::Expression;

template <class Item, class Describe>
Value listOfEach(const HeapVector<Item> &items, Describe describe) {
  ListBuilder list;
  for (const Item &item : items)
    list.append(describe(item));
  return list.finish();
}

/// A template outside any macro, as in a helper, takes its names from the top level.
Environment &homeOf(Environment &scope) {
  return scope.macroScope != nullptr ? *scope.macroScope : scope.topLevel();
}

class Describer {
public:
  explicit Describer(Environment &scope) : home(homeOf(scope)) {}

  Value describe(const Pattern &pattern) const {
    if (pattern.shape == Shape::Wildcard)
      return trueValue;
    if (pattern.shape != Shape::List && pattern.shape != Shape::Vector)
      return describeLeaf(pattern);
    const auto describePart = [this](const Pattern *part) { return describe(*part); };
    return makeVector(std::array{
        boolean(pattern.shape == Shape::Vector), listOfEach(pattern.leading, describePart),
        pattern.repeated != nullptr ? describe(*pattern.repeated) : falseValue,
        fromIndex(pattern.firstRepeatedSlot), fromIndex(pattern.endRepeatedSlot),
        listOfEach(pattern.trailing, describePart), describe(*pattern.tail)});
  }

  Value describe(const Template &shape) const {
    if (shape.shape != Shape::List && shape.shape != Shape::Vector)
      return describeLeaf(shape);
    const auto describeElement = [this](const Template::Element &element) {
      return cons(describe(*element.content), listOfEach(element.ellipses, describeEllipsis));
    };
    return makeVector(std::array{boolean(shape.shape == Shape::Vector),
                                 listOfEach(shape.elements, describeElement),
                                 describe(*shape.tail)});
  }

private:
  template <class Leaf> Value describeLeaf(const Leaf &leaf) const {
    if (leaf.shape == Shape::Variable)
      return fromIndex(leaf.slot);
    return leaf.shape == Shape::Identifier ? makeAlias(leaf.datum, home) : makeList({leaf.datum});
  }

  static Value describeEllipsis(const Template::Ellipsis &steps) {
    return listOfEach(steps, [](const Template::Step &step) {
      return cons(fromIndex(step.sequenceSlot), fromIndex(step.itemSlot));
    });
  }

  Environment &home;
};

Expression *callLibrary(std::string_view name, core::Expressions arguments, const Use &use) {
  arguments.insert(arguments.begin(), core::makeReference(&systemVariable(name)));
  return core::make(core::Kind::Call, use.form.location, std::move(arguments));
}

const PatternVariable *findPatternVariable(Value identifier, Environment &scope) {
  const Binding *binding = scope.lookup(identifier);
  return binding != nullptr && binding->macro != nullptr ? binding->macro->asPatternVariable()
                                                         : nullptr;
}

/// Code for the vector of a template's slots.
Form slotsFor(const Parser &parser, const Use &use) {
  Forms slots(parser.slotCount, falseValue);
  for (const auto &[identifier, variable] : parser.variables) {
    const PatternVariable &source = *findPatternVariable(identifier, use.environment);
    slots[variable.slot] =
        use.make({systemName("vector-ref"), source.matches, fromIndex(source.place.slot)});
  }
  return use.make({systemName("vector")}, slots);
}

Expression *expandSyntax(const Use &use) {
  Parser parser(falseValue, {}, use.environment);
  parser.depthOfOuterVariable = [&](const Form &identifier) -> std::optional<size_t> {
    const PatternVariable *variable = findPatternVariable(identifier.datum, use.environment);
    return variable != nullptr ? std::optional(variable->place.depth) : std::nullopt;
  };
  const Value shape = Describer(use.environment).describe(*parser.parseTemplate(use.operands[0]));
  parser.noteNames(use.environment, homeOf(use.environment));
  return callLibrary("%fill-template",
                     {core::makeConstant(shape), expand(slotsFor(parser, use), use.environment)},
                     use);
}

Expression *makeIf(core::Expressions operands, const Use &use) {
  return core::make(core::Kind::If, use.form.location, std::move(operands));
}

/// (pattern [fender] result). The caller fills in what happens if it does not match.
Expression *expandClause(const Use &use, const Forms &parts, const Forms &literals,
                         core::Variable &input) {
  Parser parser(falseValue, literals, use.environment);
  const Value pattern = Describer(use.environment).describe(*parser.parsePattern(parts[0]));
  Environment &scope = use.environment.makeChild();
  const Form matches = freshName("matches");
  core::Variable *variable = scope.defineVariable(matches).variable;
  for (const auto &[identifier, place] : parser.variables)
    scope.define(identifier, {.macro = create<PatternVariable>(identifier, matches, place)});
  parser.noteNames(scope, homeOf(scope));
  Expression *test = core::makeReference(variable);
  if (parts.size() == 3)
    test = makeIf({test, expand(parts[1], scope), core::makeConstant(falseValue)}, use);
  Expression *match = callLibrary("%match-syntax",
                                  {core::makeConstant(pattern), core::makeReference(&input),
                                   core::makeConstant(fromIndex(parser.slotCount))},
                                  use);
  return core::makeLet(variable, match, makeIf({test, expand(parts.back(), scope), nullptr}, use));
}

Expression *expandSyntaxCase(const Use &use) {
  const Forms literals = use.list(use.operands[1]);
  for (const Form &literal : literals)
    use.identifier(literal);
  core::Variable *input = core::makeTemporary("input");
  Expression *whole = core::makeLet(input, expand(use.operands[0], use.environment), nullptr);
  Expression **otherwise = &whole->operands.back();
  for (const Form &clause : use.operandsFrom(2)) {
    *otherwise = expandClause(use, use.list(clause, 2, 3), literals, *input);
    otherwise = &(*otherwise)->operands.back()->operands.back();
  }
  *otherwise = callLibrary("%reject-syntax", {core::makeReference(input)}, use);
  return whole;
}

} // namespace

SpecialForms syntaxCaseForms() {
  static constexpr SpecialForm forms[] = {
      //> (syntax-case form (literal ...) (pattern [fender] result) ...) The result of the first
      //>   clause whose pattern matches the form and whose fender holds.
      {"syntax-case", "(syntax-case form (literal ...) (pattern [fender] result) ...)", 2,
       SpecialForm::many, expandSyntaxCase},
      //> (syntax template) The template with its pattern variables filled in. Also `#'template`.
      {"syntax", "(syntax template)", 1, 1, expandSyntax},
      //> (unsyntax expression ...) Inserts values into a `quasisyntax` template. Also
      //>   `#,expression`.
      {"unsyntax", "quasisyntax"},
      //> (unsyntax-splicing expression ...) Inserts the items of lists there. Also `#,@expression`.
      {"unsyntax-splicing", "quasisyntax"},
  };
  return forms;
}

} // namespace lispc
