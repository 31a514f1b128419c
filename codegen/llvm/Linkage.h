// How one unit refers to what another defines.
//
// The home unit declares every function, and defines all data whose address matters. So the names
// that LLVM gives to those there are unique in the whole program.
#pragma once

#include <llvm/IR/Module.h>

namespace lispc::codegen {

/// The prefix keeps a program's own `floor` or `main` from clashing with the C function of that
/// name.
inline constexpr llvm::StringLiteral namePrefix = "lisp.";

/// The symbol of a function or a variable of that name in the source.
std::string symbolFor(llvm::StringRef name);

/// Makes it visible to the other units, and to nothing outside the program.
void shareWithUnits(llvm::GlobalValue &value);

/// Gives it a name that the home unit chose. Private data that has this name gives way.
void takeSharedName(llvm::GlobalValue &value, llvm::StringRef name);

/// A variable of the home unit as `module` sees it, which may be that unit's own module.
llvm::GlobalVariable *importVariable(llvm::GlobalVariable &original, llvm::Module &module,
                                     llvm::Type *type);

} // namespace lispc::codegen
