#include "codegen/llvm/Units.h"

#include "codegen/ir/Limits.h"
#include "codegen/ir/Walk.h"
#include "runtime/control/CallTable.h"

#include <map>

namespace lispc::codegen {
namespace {

using ir::limits;

/// The functions that get one effort.
struct Code {
  /// Even an empty function takes LLVM as long as a few operations do.
  static constexpr size_t sizeOfFrame = 3;

  void add(ir::Function *function) {
    functions.push_back(function);
    size += sizes.emplace_back(sizeOfFrame + sizeOf(*function->body));
  }

  ir::Functions functions;
  std::vector<size_t> sizes;
  size_t size = 0;
};

/// A callee stands close before its first caller, so a run of functions keeps most calls within it.
void addUnits(const Code &code, Effort effort, HeapVector<Unit> &units) {
  // The four efforts and the home unit share the numbers that units can have.
  constexpr size_t mostOfOneEffort = mostUnits / 5;
  const size_t wanted = effort == Effort::None ? limits().coldUnitSize : limits().optimizedUnitSize;
  const size_t count = std::clamp<size_t>(code.size / wanted, 1, mostOfOneEffort);
  size_t placed = 0;
  size_t started = 0;
  for (size_t index = 0; index < code.functions.size(); ++index) {
    if (placed >= code.size * started / count) {
      units.push_back({effort});
      ++started;
    }
    units.back().functions.push_back(code.functions[index]);
    placed += code.sizes[index];
  }
}

HeapSet<const ir::Function *> findExported(const ir::Program &program,
                                           const HeapVector<Unit> &units) {
  HeapSet<const ir::Function *> exported{program.main};
  for (const Unit &unit : units) {
    const HeapSet<const ir::Function *> own(unit.functions.begin(), unit.functions.end());
    const auto noteUse = [&](const ir::Node &node) {
      const auto *closure = node.getIf<ir::Closure>();
      const ir::Function *used = closure != nullptr ? closure->entry : node.target();
      // A closure that captures nothing is data of the home unit.
      const bool isStatic = closure != nullptr && closure->captured.empty();
      if (used != nullptr && !node.is<ir::Jump>() && (isStatic || !own.contains(used)))
        exported.insert(used);
    };
    for (const ir::Function *function : unit.functions)
      forEachNode(*function->body, noteUse);
  }
  return exported;
}

} // namespace

Partition partition(const ir::Program &program, unsigned optimizationLevel) {
  const Efforts efforts(program, optimizationLevel);
  std::map<Effort, Code, std::greater<>> code;
  for (ir::Function *function : program.outermostFunctions())
    code[efforts.of(*function)].add(function);
  HeapVector<Unit> units;
  for (const auto &[effort, functions] : code)
    addUnits(functions, effort, units);
  if (units.size() == 1)
    return {units};
  units.push_back({Effort::None});
  return {units, findExported(program, units)};
}

Partition keepWhole(const ir::Program &program, unsigned optimizationLevel) {
  return {{{optimizationLevel == 0 ? Effort::None : Effort::Full, program.outermostFunctions()}}};
}

} // namespace lispc::codegen
