#include "frontend/dialects/liscript/FieldSlots.h"

#include "frontend/dialects/common/Translator.h"

namespace lispc::liscript {

/// As %slot-count in runtime/lib/liscript/objects.lisp. Further fields need their inline caches.
constexpr size_t slotCount = 5;

FieldSlots::FieldSlots(const Forms &program) {
  for (const Form &form : program)
    noteConstructor(form);
}

std::optional<size_t> FieldSlots::of(Value name) const {
  const auto found = slots.find(name);
  return found != slots.end() ? found->second : std::nullopt;
}

/// Any named function of the top level may be one.
void FieldSlots::noteConstructor(const Form &form) {
  const Forms parts = headName(form) == "func" ? form.elements() : Forms{};
  if (parts.size() != 4 || !parts[1].isIdentifier())
    return;
  Names fields;
  collectFields(parts[3], fields);
  for (size_t slot = 0; slot < std::min(fields.size(), slotCount); ++slot)
    if (std::optional<size_t> &guess = slots.try_emplace(fields[slot], slot).first->second;
        guess != slot)
      guess.reset();
  fieldsByConstructor[parts[1].datum] = std::move(fields);
}

/// Looks only at statements that always run.
void FieldSlots::collectFields(const Form &form, Names &fields) const {
  const auto add = [&](Value name) {
    if (std::ranges::count(fields, name) == 0)
      fields.push_back(name);
  };
  for (const Form &statement : headName(form) == "do" ? form.rest().elements() : Forms{form}) {
    const std::string_view head = headName(statement);
    const Forms parts = head.empty() ? Forms{} : statement.elements();
    if (head == "setf" && (parts.size() == 3 || (parts.size() == 4 && parts[1].isSymbol("this"))))
      add(parts[parts.size() - 2].datum);
    // (this Parent argument ...)
    else if (head == "this" && parts.size() > 1 && fieldsByConstructor.contains(parts[1].datum))
      std::ranges::for_each(fieldsByConstructor.at(parts[1].datum), add);
  }
}

} // namespace lispc::liscript
