// `getf` and `setf`.
#include "frontend/dialects/liscript/LiscriptTranslator.h"
#include "frontend/expander/Session.h"

namespace lispc {

/// The operands are ([object] name). Libraries share the global object, so they always use it.
bool LiscriptTranslator::namesTopLevelVariable(FormSpan objectAndName) {
  const Form &name = objectAndName.back();
  const bool isOfReceiver = objectAndName.size() == 1 || objectAndName[0].isSymbol("this");
  const bool isGlobal = isOfReceiver ? !surroundings.receiver : objectAndName[0].isSymbol("global");
  const bool isVariable = isGlobal && !holdsGlobalObject && name.isIdentifier() &&
                          !isAtomKeyword(symbolName(name.datum)) &&
                          Session::current().librariesBeingLoaded.empty();
  namesGlobalFields |= isVariable;
  return isVariable;
}

Form LiscriptTranslator::slotOf(const Form &field) const {
  const std::optional<size_t> slot = fieldSlots.of(field.datum);
  return slot ? fromIndex(*slot) : falseValue;
}

Form LiscriptTranslator::translateGetField(const Use &use, Context /*context*/) {
  if (namesTopLevelVariable(use.operands))
    return translateAtom({.name = use.operands.back(), .mayBeUnknown = true, .isTopLevel = true});
  const Form object = use.operands.size() == 2 ? translate(use.operands[0]) : receiver();
  const Form name = use.identifier(use.operands.back());
  return use.make({libraryName("%get-field"), object, name, slotOf(name)});
}

Form LiscriptTranslator::translateSetField(const Use &use, Context context) {
  const FormSpan objectAndName = FormSpan(use.operands).first(use.operands.size() - 1);
  const bool isVariable = namesTopLevelVariable(objectAndName);
  const Form object = isVariable                  ? global
                      : objectAndName.size() == 2 ? translate(objectAndName[0])
                                                  : receiver();
  const Form name = use.identifier(objectAndName.back());
  fieldNames.insert(name.datum);
  // Setting a field of `global` makes a top-level variable, which a later `setl` of that name then
  // assigns.
  if (object.datum == global.datum && findVariable(topLevel(), name) == nullptr)
    topLevel().declare(name.datum, name).isHoisted = true;
  const Form value = translate(use.operands.back());
  if (isVariable)
    return bind(name, *findVariable(topLevel(), name), use.form.location, value, context);
  nameFunction(value, name);
  return use.make({libraryName("%set-field!"), object, name, slotOf(name), value});
}

} // namespace lispc
