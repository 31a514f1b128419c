#include "codegen/llvm/SiteEmitter.h"

#include "codegen/llvm/Linkage.h"
#include "runtime/control/CallTable.h"

#include "runtime/core/Objects.h"

#include <llvm/IR/Constants.h>
#include <llvm/IR/InstIterator.h>
#include <llvm/IR/IntrinsicInst.h>
#include <llvm/IR/Module.h>

namespace lispc::codegen {
namespace {

constexpr llvm::StringRef topLevelName = "top-level";

llvm::StringRef procedureOf(const Site &site) {
  return *site.procedure != '\0' ? llvm::StringRef(site.procedure) : topLevelName;
}

llvm::StructType *siteType(llvm::LLVMContext &context) {
  llvm::Type *pointer = llvm::PointerType::getUnqual(context);
  llvm::Type *number = llvm::Type::getInt32Ty(context);
  return llvm::StructType::get(pointer, pointer, number, number, pointer);
}

} // namespace

SiteEmitter::SiteEmitter(llvm::Module &module, const BackendOptions &options, size_t unitNumber)
    : module(module), builder(module), isOptimized(options.optimizationLevel > 0),
      unitNumber(unitNumber) {
  const auto kind =
      options.hasDebugInfo ? llvm::DICompileUnit::FullDebug : llvm::DICompileUnit::NoDebug;
  builder.createCompileUnit(llvm::dwarf::DW_LANG_C, builder.createFile(options.sourceName, ""),
                            "lispc", isOptimized, "", 0, "", kind);
  module.addModuleFlag(llvm::Module::Warning, "Debug Info Version", llvm::DEBUG_METADATA_VERSION);
}

llvm::GlobalVariable *SiteEmitter::declareTable() {
  llvm::Type *pointer = llvm::PointerType::getUnqual(module.getContext());
  return tableGlobal = new llvm::GlobalVariable(
             module,
             llvm::StructType::get(pointer, pointer, pointer,
                                   llvm::Type::getInt64Ty(module.getContext())),
             true, llvm::GlobalValue::ExternalLinkage, nullptr, "sites");
}

llvm::DISubprogram *SiteEmitter::makeScope(llvm::StringRef name, llvm::StringRef path,
                                           unsigned line) {
  llvm::DIFile *file = builder.createFile(path, "");
  return builder.createFunction(
      file, name, "", file, line, builder.createSubroutineType(builder.getOrCreateTypeArray({})),
      line, llvm::DINode::FlagZero, llvm::DISubprogram::toSPFlags(true, true, isOptimized));
}

void SiteEmitter::describe(llvm::Function &function, const ir::Function &source) {
  const Site *site = source.site;
  function.setSubprogram(site != nullptr
                             ? makeScope(procedureOf(*site), site->file, site->line)
                             : makeScope(symbolName(source.name), module.getSourceFileName(), 0));
}

llvm::DILocation *SiteEmitter::locate(const Site *site, llvm::DISubprogram *function) {
  llvm::LLVMContext &context = module.getContext();
  if (site == nullptr)
    return llvm::DILocation::get(context, 0, 0, function);
  if (site->inlinedAt == nullptr && function->getName() == procedureOf(*site) &&
      function->getFilename() == site->file)
    return llvm::DILocation::get(context, site->line, site->column, function);
  llvm::DISubprogram *&scope = inlinedScopes[{site->procedure, site->file}];
  if (scope == nullptr)
    scope = makeScope(procedureOf(*site), site->file, site->line);
  return llvm::DILocation::get(context, site->line, site->column, scope,
                               locate(site->inlinedAt, function));
}

uint32_t SiteEmitter::indexOf(const llvm::DILocation *location) {
  if (location == nullptr)
    return 0;
  if (const auto found = indices.find(location); found != indices.end())
    return found->second;
  const uint32_t outer = indexOf(location->getInlinedAt());
  if (location->getLine() == 0)
    return indices[location] = outer;
  if (entries.size() == sitesPerUnit)
    return indices[location] = outer;
  entries.push_back({location, outer});
  return indices[location] = unitNumber * sitesPerUnit + entries.size() - 1;
}

llvm::Constant *SiteEmitter::text(llvm::StringRef content) {
  llvm::Constant *&global = texts[content];
  if (global == nullptr) {
    llvm::Constant *bytes = llvm::ConstantDataArray::getString(module.getContext(), content);
    global = new llvm::GlobalVariable(module, bytes->getType(), true,
                                      llvm::GlobalValue::PrivateLinkage, bytes, "site.name");
  }
  return global;
}

llvm::Constant *SiteEmitter::makeEntry(const Entry &entry, llvm::GlobalVariable *array) {
  llvm::StructType *type = siteType(module.getContext());
  if (entry.location == nullptr)
    return llvm::Constant::getNullValue(type);
  const auto number = [&](uint32_t value) {
    return llvm::ConstantInt::get(llvm::Type::getInt32Ty(module.getContext()), value);
  };
  const llvm::StringRef procedure = entry.location->getScope()->getSubprogram()->getName();
  llvm::Constant *outer = entry.inlinedAt == 0
                              ? llvm::Constant::getNullValue(array->getType())
                              : llvm::ConstantExpr::getGetElementPtr(
                                    type, array, number(entry.inlinedAt % sitesPerUnit));
  return llvm::ConstantStruct::get(
      type, {text(entry.location->getFilename()), text(procedure == topLevelName ? "" : procedure),
             number(entry.location->getLine()), number(entry.location->getColumn()), outer});
}

// The symbol is weak, because the section is missing when another tool compiles the LLVM IR.
llvm::Constant *SiteEmitter::sectionBound(llvm::StringRef prefix) {
  auto *bound = new llvm::GlobalVariable(module, llvm::Type::getInt8Ty(module.getContext()), true,
                                         llvm::GlobalValue::ExternalWeakLinkage, nullptr,
                                         prefix + callSection);
  bound->setVisibility(llvm::GlobalValue::HiddenVisibility);
  return bound;
}

llvm::GlobalVariable *SiteEmitter::entriesOf(size_t unit, size_t count) {
  auto *array = new llvm::GlobalVariable(
      module, llvm::ArrayType::get(siteType(module.getContext()), count), true,
      llvm::GlobalValue::ExternalLinkage, nullptr, "lisp_sites." + llvm::Twine(unit));
  shareWithUnits(*array);
  return array;
}

void SiteEmitter::defineEntries() {
  for (llvm::Function &function : module)
    for (const llvm::Instruction &instruction : llvm::instructions(function))
      if (llvm::isa<llvm::CallInst>(instruction) && !llvm::isa<llvm::IntrinsicInst>(instruction))
        indexOf(instruction.getDebugLoc().get());
  ownEntries = entriesOf(unitNumber, entries.size());
  std::vector<llvm::Constant *> elements;
  for (const Entry &entry : entries)
    elements.push_back(makeEntry(entry, ownEntries));
  ownEntries->setInitializer(
      llvm::ConstantArray::get(llvm::cast<llvm::ArrayType>(ownEntries->getValueType()), elements));
}

void SiteEmitter::defineTable(size_t mostStackArguments) {
  ownEntries->setLinkage(llvm::GlobalValue::PrivateLinkage);
  std::vector<llvm::Constant *> units;
  for (size_t unit = 0; unit < unitNumber; ++unit)
    units.push_back(entriesOf(unit, 0));
  units.push_back(ownEntries);
  llvm::Constant *content = llvm::ConstantStruct::getAnon(units);
  auto *array = new llvm::GlobalVariable(module, content->getType(), true,
                                         llvm::GlobalValue::PrivateLinkage, content, "site.units");
  tableGlobal->setInitializer(llvm::ConstantStruct::getAnon(
      {array, sectionBound("__start_"), sectionBound("__stop_"),
       llvm::ConstantInt::get(llvm::Type::getInt64Ty(module.getContext()), mostStackArguments)}));
  tableGlobal->setLinkage(llvm::GlobalValue::PrivateLinkage);
}

} // namespace lispc::codegen
