#include "frontend/dialects/liscript/OwnLocals.h"

#include "frontend/dialects/liscript/LiscriptTranslator.h"
#include "frontend/expander/Expander.h"

namespace lispc::liscript {

/// Goes through one function's body in the order of evaluation. It passes over malformed forms,
/// which the translator reports.
class OwnLocals::Walk {
public:
  explicit Walk(OwnLocals &owner) : owner(owner) {}

  Summary summarize(const Form &function) {
    const Forms parts = function.elements();
    Summary summary;
    if (parts.size() < 3)
      return summary;
    for (const Value parameter : ListElements(parts[parts.size() - 2].datum))
      summary.own.insert(parameter);
    visit(parts.back());
    for (const auto &[name, use] : uses) {
      if (use.isSetFirst && use.isRead)
        summary.own.insert(name);
      if (!summary.own.contains(name))
        summary.outer.emplace(name, use.isRead);
    }
    return summary;
  }

private:
  struct NameUse {
    bool isSetFirst = false;
    bool isSetToFunction = false;
    bool isRead = false;
  };

  void visit(const Form &form) {
    if (form.isIdentifier())
      uses[form.datum].isRead = true;
    if (!form.isPair())
      return;
    const NestingGuard guard(form.location);
    const Forms parts = form.elements();
    const std::string_view head = headName(form);
    if (head == "func" && parts.size() == 4)
      visitBinding(parts[1], form);
    else if (head == "func")
      visitFunction(form);
    else if (head == "setl" && parts.size() == 3)
      visitBinding(parts[1], parts[2]);
    else if (head == "getf" || head == "setf")
      visitAllBut(FormSpan(parts).subspan(1), head == "getf" ? &parts.back() : &parts.back() - 1);
    else if (findKeyword(LiscriptTranslator::keywords(), head) != nullptr)
      visitAllBut(FormSpan(parts).subspan(1), nullptr);
    else
      visitCall(parts);
  }

  void visitAllBut(FormSpan forms, const Form *fieldName) {
    for (const Form &form : forms)
      if (&form != fieldName)
        visit(form);
  }

  /// If the function is being bound to a name, that is `exempt`: its uses of that name do not
  /// count.
  void visitFunction(const Form &function, Value exempt = falseValue) {
    for (const auto &[name, isRead] : owner.summaryOf(function).outer)
      if (name != exempt)
        uses[name].isRead |= isRead;
  }

  /// Making a function reads nothing, so one that calls itself by the name can still be a local.
  void visitBinding(const Form &name, const Form &value) {
    const bool isFunction = headName(value) == "func";
    if (isFunction)
      visitFunction(value, name.datum);
    else
      visit(value);
    uses.try_emplace(name.datum, NameUse{.isSetFirst = true, .isSetToFunction = isFunction});
  }

  /// After a receiver, a name is taken for a method's, unless it has been set to a function here.
  void visitCall(const Forms &parts) {
    const Form &receiver = parts[0];
    const bool hasReceiver =
        !receiver.isEmptyList() && !receiver.isSymbol("undefined") && !receiver.isSymbol("null");
    const bool namesMethod = hasReceiver && parts.size() > 1 && parts[1].isIdentifier() &&
                             !isSetToFunction(parts[1].datum);
    visitAllBut(parts, namesMethod ? &parts[1] : nullptr);
  }

  bool isSetToFunction(Value name) const {
    const auto found = uses.find(name);
    return found != uses.end() && found->second.isSetToFunction;
  }

  OwnLocals &owner;
  HeapMap<Value, NameUse> uses;
};

const OwnLocals::Summary &OwnLocals::summaryOf(const Form &function) {
  if (!summaries.contains(function.datum))
    summaries.emplace(function.datum, Walk(*this).summarize(function));
  return summaries.at(function.datum);
}

} // namespace lispc::liscript
