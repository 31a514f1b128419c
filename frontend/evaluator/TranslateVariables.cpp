#include "frontend/evaluator/ClauseTranslator.h"
#include "frontend/source/Diagnostics.h"

namespace lispc::evaluator {

using core::Expression;
using core::Kind;
using core::Variable;

void ClauseTranslator::bind(const Variable &variable, Register place) {
  if (unit.survey.needsBox(variable))
    code.add({.run = wrapInBox, .result = place}, {place});
  registers[&variable] = place;
  unit.known.insert(&variable);
}

void ClauseTranslator::bindAll(const core::Variables &variables, const Registers &places) {
  for (size_t index = 0; index < variables.size(); ++index)
    bind(*variables[index], places[index]);
}

void ClauseTranslator::loadCapturedVariable(const Variable &variable,
                                            const Destination &destination) {
  compute({.run = loadCaptured, .constant = fromIndex(captures.indexOf(variable))},
          {&closureRegister, 1}, destination);
}

Register ClauseTranslator::holderOf(const Variable &variable) {
  if (const auto found = registers.find(&variable); found != registers.end())
    return found->second;
  const Register holder = code.takeRegister();
  loadCapturedVariable(variable, Destination::store(holder));
  return holder;
}

void ClauseTranslator::checkIsBound(const Expression &use) const {
  static constexpr DiagnosticKind notYetBound{
      "run-time-variable", "the local variable '{}' has no value while a macro runs"};
  if (!unit.known.contains(use.variable))
    raiseCompileError(use.location, notYetBound, {use.variable->name});
}

void ClauseTranslator::translateReference(const Expression &reference,
                                          const Destination &destination) {
  const Variable &variable = *reference.variable;
  if (variable.global != nullptr)
    return translateGlobalReference(reference, destination);
  checkIsBound(reference);
  if (unit.survey.needsBox(variable))
    compute({.site = siteOf(reference), .run = loadFromBox, .constant = variable.name},
            Registers{holderOf(variable)}, destination);
  else if (registers.contains(&variable))
    deliver(registers.at(&variable), destination);
  else
    loadCapturedVariable(variable, destination);
}

const GlobalUse *ClauseTranslator::makeGlobalUse(const Expression &reference) const {
  return create<GlobalUse>(*reference.variable->global, *reference.variable, siteOf(reference));
}

void ClauseTranslator::translateGlobalReference(const Expression &reference,
                                                const Destination &destination) {
  const core::Global &global = *reference.variable->global;
  if (isTrue(global.getter))
    return addCall({constantOperand(global.getter)}, siteOf(reference), destination);
  const auto load = [&] {
    const GlobalUse *use = makeGlobalUse(reference);
    compute({.site = use->site, .run = loadGlobal, .subject = use}, {}, destination);
  };
  if (reference.earlierMeaning() == nullptr)
    return load();
  const Destination test = Destination::test(code.makeLabel(), code.makeLabel());
  addBranch({.run = testEarlierMeaning, .subject = &global}, {}, test);
  translateBranches(
      test, destination, [&] { translate(*reference.earlierMeaning(), destination); }, load);
}

void ClauseTranslator::translateStore(const Expression &store) {
  Variable &variable = *store.variable;
  if (variable.global != nullptr)
    return translateGlobalStore(store);
  checkIsBound(store);
  if (unit.survey.needsBox(variable)) {
    const Register value = operandFor(store.stored());
    code.add({.run = storeInBox, .flow = Flow::Stores}, {holderOf(variable), value});
  } else if (store.stored().is(Kind::Lambda)) {
    translateLambda(store.stored(), &variable, Destination::store(registers.at(&variable)));
  } else {
    translate(store.stored(), Destination::store(registers.at(&variable)));
  }
}

void ClauseTranslator::translateGlobalStore(const Expression &store) {
  core::Global &global = *store.variable->global;
  // A procedure cannot be called before it is stored.
  if (store.is(Kind::Definition) && store.stored().is(Kind::Lambda))
    unit.known.insert(store.variable);
  const Register value = operandFor(store.stored());
  if (isTrue(global.setter))
    return addCall({value, constantOperand(global.setter)}, siteOf(store), dropped);
  global.prepareToChange();
  code.add({.run = storeGlobal, .subject = &global, .flow = Flow::Stores}, {value});
}

} // namespace lispc::evaluator
