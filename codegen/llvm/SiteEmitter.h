// Source locations, carried through LLVM as debug locations and read back as a table of sites.
//
// LLVM keeps a debug location on each call through every pass, and extends it when it inlines. So
// even without -g the module has them, in a unit that emits no DWARF. After optimisation, the
// locations of the surviving calls become the SiteTable of runtime/control/CallTable.h.
#pragma once

#include "codegen/ir/Ir.h"
#include "codegen/llvm/Backend.h"

#include <llvm/IR/DIBuilder.h>

#include <map>

namespace lispc::codegen {

/// Holds the CallRecords. The linker defines symbols for the start and the end of such a section.
inline constexpr llvm::StringLiteral callSection = "lispc_calls";

class SiteEmitter {
public:
  SiteEmitter(llvm::Module &module, const BackendOptions &options, size_t unitNumber);

  /// Gives the function a scope for locations.
  void describe(llvm::Function &function, const ir::Function &source);

  /// A null site becomes line zero.
  llvm::DILocation *locate(const Site *site, llvm::DISubprogram *function);

  /// The position of a location in the table, or zero if it is in the library.
  uint32_t indexOf(const llvm::DILocation *location);

  llvm::DIBuilder &debugBuilder() { return builder; }
  /// Only the home unit has the table, which lists the entries of all units.
  llvm::GlobalVariable *declareTable();

  /// Ends the debug information. No function may be described after it.
  void finishFunctions() { builder.finalize(); }

  /// Lists the sites of this unit. No call may be added after it.
  void defineEntries();
  void defineTable(size_t mostStackArguments);

  /// What the CallRecord of a call at this location holds.
  uint32_t siteIndex(const llvm::DILocation *location) const { return indices.lookup(location); }

private:
  struct Entry {
    const llvm::DILocation *location;
    uint32_t inlinedAt;
  };

  llvm::DISubprogram *makeScope(llvm::StringRef name, llvm::StringRef path, unsigned line);
  llvm::Constant *makeEntry(const Entry &entry, llvm::GlobalVariable *entries);
  llvm::GlobalVariable *entriesOf(size_t unit, size_t count);
  llvm::Constant *sectionBound(llvm::StringRef prefix);
  llvm::Constant *text(llvm::StringRef content);

  llvm::Module &module;
  llvm::DIBuilder builder;
  bool isOptimized;
  size_t unitNumber;
  llvm::GlobalVariable *ownEntries = nullptr;
  llvm::GlobalVariable *tableGlobal = nullptr;
  /// Scopes for code that was inlined or moved out of its procedure, by that procedure's name and
  /// file.
  std::map<std::pair<std::string_view, std::string_view>, llvm::DISubprogram *> inlinedScopes;
  llvm::DenseMap<const llvm::DILocation *, uint32_t> indices;
  std::vector<Entry> entries{{nullptr, 0}};
  llvm::StringMap<llvm::Constant *> texts;
};

} // namespace lispc::codegen
