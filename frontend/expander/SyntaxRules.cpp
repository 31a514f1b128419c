// Using a `syntax-rules` macro: matching its patterns, and filling in a template.
#include "frontend/expander/Expander.h"
#include "frontend/expander/Macro.h"
#include "frontend/expander/Observer.h"
#include "frontend/expander/Rules.h"
#include "frontend/source/Diagnostics.h"
#include "runtime/primitives/Functions.h"

namespace lispc {
namespace {

using namespace rules;

/// What a pattern variable matched: a form, or under an ellipsis a sequence.
struct Match {
  Form form;
  std::span<Match> sequence;
};

using Slots = HeapVector<Match>;

class Matcher {
public:
  Matcher(Slots &slots, Environment &definitionScope, Environment &useScope)
      : slots(slots), definitionScope(definitionScope), useScope(useScope) {}

  bool matches(const Pattern &pattern, const Form &form) {
    switch (pattern.shape) {
    case Shape::Wildcard:
      return true;
    case Shape::Variable:
      slots[pattern.slot].form = form;
      return true;
    case Shape::Identifier:
      return form.isIdentifier() && matchesLiteral(pattern.datum, form);
    case Shape::Datum:
      return isTrue(primitives::isEqual(pattern.datum, form.datum));
    case Shape::List:
      return matchesList(pattern, form);
    case Shape::Vector:
      return form.datum.is<Vector>() &&
             matchesList(pattern, {makeList(form.datum.as<Vector>().elements()), form.location});
    }
    return false;
  }

private:
  bool matchesLiteral(Value literal, const Form &identifier) {
    if (!meanTheSame(literal, definitionScope, identifier.datum, useScope))
      return false;
    observer->noteUse(identifier, nullptr, useScope);
    return true;
  }

  bool matchesList(const Pattern &pattern, Form list) {
    return consume(pattern.leading, list) &&
           (pattern.repeated == nullptr || consumeRepeated(pattern, list)) &&
           consume(pattern.trailing, list) && matches(*pattern.tail, list);
  }

  bool consume(const HeapVector<const Pattern *> &patterns, Form &list) {
    for (const Pattern *pattern : patterns) {
      if (!list.isPair() || !matches(*pattern, list.first()))
        return false;
      list = list.rest();
    }
    return true;
  }

  bool consumeRepeated(const Pattern &pattern, Form &list) {
    const size_t available = list.countPairs();
    spendExpansionBudget(available, list.location);
    if (available < pattern.trailing.size())
      return false;
    const size_t count = available - pattern.trailing.size();
    const std::span variables =
        std::span(slots).first(pattern.endRepeatedSlot).subspan(pattern.firstRepeatedSlot);
    HeapVector<Match *> sequences;
    while (sequences.size() < variables.size())
      sequences.push_back(HeapAllocator<Match>().allocate(count));
    for (size_t item = 0; item < count; ++item, list = list.rest()) {
      if (!matches(*pattern.repeated, list.first()))
        return false;
      for (size_t index = 0; index < variables.size(); ++index)
        sequences[index][item] = variables[index];
    }
    for (size_t index = 0; index < variables.size(); ++index)
      variables[index].sequence = {sequences[index], count};
    return true;
  }

  Slots &slots;
  Environment &definitionScope;
  Environment &useScope;
};

class Instantiator {
public:
  Instantiator(const Rule &rule, Slots &slots, Environment &definitionScope, Value who,
               SourceLocation location)
      : slots(slots), aliases(rule.aliasCount, falseValue), definitionScope(definitionScope),
        renamer(*create<Renamer>(who)), location(location) {}

  Form instantiate(const Template &shape) {
    spendExpansionBudget(1, location);
    switch (shape.shape) {
    case Shape::Variable:
      return slots[shape.slot].form;
    case Shape::Identifier:
      if (!isTrue(aliases[shape.slot]))
        aliases[shape.slot] = renamer.addAlias(shape.datum, definitionScope);
      return {aliases[shape.slot], observer->locateTemplateName(shape.location, location)};
    case Shape::List:
      return instantiateList(shape);
    case Shape::Vector:
      return instantiateVector(shape);
    default:
      return {shape.datum, location};
    }
  }

private:
  Form instantiateList(const Template &shape) {
    Forms elements;
    for (const Template::Element &element : shape.elements)
      repeat(*element.content, element.ellipses, elements);
    return makeForm(location, elements, instantiate(*shape.tail).datum);
  }

  Form instantiateVector(const Template &shape) {
    HeapVector<Value> elements;
    for (const Value element : ListElements(instantiateList(shape).datum))
      elements.push_back(element);
    return {makeVector(elements), location};
  }

  void repeat(const Template &content, std::span<const Template::Ellipsis> ellipses, Forms &out) {
    if (ellipses.empty()) {
      out.push_back(instantiate(content));
      return;
    }
    static constexpr DiagnosticKind uneven{
        "uneven-repetition", "the macro repeats sequences of different lengths together"};
    const size_t count = slots[ellipses[0][0].sequenceSlot].sequence.size();
    for (const Template::Step &step : ellipses[0])
      if (slots[step.sequenceSlot].sequence.size() != count)
        raiseCompileError(location, uneven);
    for (size_t item = 0; item < count; ++item) {
      for (const Template::Step &step : ellipses[0])
        slots[step.itemSlot] = slots[step.sequenceSlot].sequence[item];
      repeat(content, ellipses.subspan(1), out);
    }
  }

  Slots &slots;
  HeapVector<Value> aliases;
  Environment &definitionScope;
  Renamer &renamer;
  SourceLocation location;
};

class SyntaxRules final : public Macro {
public:
  SyntaxRules(const Form &identifier, const Form &specification, Environment &environment)
      : specification(specification), environment(environment) {
    name = identifier;
    if (environment.kind != ScopeKind::BuiltIn)
      rules();
  }

  std::optional<Form> transform(const Form &use, Environment &scope, SourceLocation made) override {
    const Value who = whoForUse(environment, car(use.datum), scope);
    for (const Rule &rule : rules()) {
      Slots slots(rule.slotCount);
      if (Matcher(slots, environment, scope).matches(*rule.operands, use.rest()))
        return Instantiator(rule, slots, environment, who, made).instantiate(*rule.result);
    }
    return std::nullopt;
  }

  HeapVector<Value> usages() override {
    HeapVector<Value> patterns;
    for (const Rule &rule : rules())
      patterns.push_back(cons(name.datum, cdr(rule.source)));
    return patterns;
  }

private:
  const HeapVector<Rule> &rules() {
    if (!parsed)
      parsed = parse(specification, environment);
    return *parsed;
  }

  Form specification;
  Environment &environment;
  std::optional<HeapVector<Rule>> parsed;
};

} // namespace

Macro *makeSyntaxRules(const Form &name, const Form &specification, Environment &environment) {
  return create<SyntaxRules>(name, specification, environment);
}

} // namespace lispc
