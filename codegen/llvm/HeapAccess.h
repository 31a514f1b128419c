// Making objects and storing into them, as runtime/core/YoungSpace.h requires.
#pragma once

#include "codegen/llvm/ValueBuilder.h"

namespace lispc::codegen {

/// A value of any other type is never young.
inline constexpr TypeSet youngTypes = types::Pair | types::Procedure | types::Vector |
                                      types::Record | types::Box | types::String | types::Opaque |
                                      types::Bignum | types::Ratio | types::Complex;

/// The words of an object, in order.
using ObjectContents = llvm::ArrayRef<std::pair<Field, llvm::Value *>>;

/// The tagged word of a new object. Its fields exist already, so no collection finds it half made.
llvm::Value *emitObject(ValueBuilder &builder, ObjectContents contents);

/// Every other store of a value into the heap.
void emitStore(ValueBuilder &builder, llvm::Value *object, llvm::Value *address,
               llvm::StringRef aliasClass, const Operand &value);

} // namespace lispc::codegen
