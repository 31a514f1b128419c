// Guesses which slot of an object holds each field, from the order in which constructors set them.
//
// With a guess, `getf` and `setf` test one constant place, for objects of any shape. A wrong guess
// costs time and nothing else.
#pragma once

#include "frontend/reader/Form.h"

#include <optional>

namespace lispc::liscript {

class FieldSlots {
public:
  explicit FieldSlots(const Forms &program);

  /// Nothing if no constructor sets the field, or if they disagree.
  std::optional<size_t> of(Value name) const;

private:
  using Names = HeapVector<Value>;

  void noteConstructor(const Form &form);
  void collectFields(const Form &form, Names &fields) const;

  HeapMap<Value, Names> fieldsByConstructor;
  HeapMap<Value, std::optional<size_t>> slots;
};

} // namespace lispc::liscript
