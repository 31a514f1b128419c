#include "frontend/expander/MacroRun.h"
#include "frontend/expander/Primitives.h"

namespace lispc::primitives {

// A template holds an alias for each of its identifiers, only to tell the scope. In compiled code
// nothing is left of such an alias but its name.
Value introduceIdentifier(Value identifier) {
  const Renaming *carrier = renamingOf(identifier);
  if (carrier == nullptr || MacroRun::current == nullptr)
    return renameIdentifier(intern(symbolName(identifier)));
  return MacroRun::current->rename(carrier->original, carrier->environment);
}

Value renameIdentifier(Value identifier) {
  return MacroRun::current != nullptr ? MacroRun::current->rename(identifier, nullptr) : identifier;
}

Value injectIdentifier(Value neighbour, Value symbol) {
  return MacroRun::current != nullptr ? identifierBeside(neighbour, symbol) : symbol;
}

Value haveSameMeaning(Value left, Value right) {
  return boolean(MacroRun::current != nullptr ? MacroRun::current->haveSameMeaning(left, right)
                                              : baseSymbol(left) == baseSymbol(right));
}

Value symbolBehind(Value identifier) { return baseSymbol(identifier); }

Value isMacroRunning() { return boolean(MacroRun::current != nullptr); }

Value isFromSource(Value value) { return boolean(isLocatedPair(value)); }

Value consAtPlace(Value place, Value head, Value tail) {
  if (!isLocatedPair(place))
    return cons(head, tail);
  return makeLocatedPair({head, Form(place).first().location}, tail);
}

} // namespace lispc::primitives
