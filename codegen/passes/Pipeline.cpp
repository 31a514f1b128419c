#include "codegen/passes/Pipeline.h"

#include "codegen/passes/Passes.h"
#include "codegen/verify/Verifier.h"

#include <cstdio>
#include <cstdlib>

namespace lispc::ir {
namespace {

struct Pass {
  std::string_view name;
  /// The lowest level of optimisation at which it runs.
  unsigned level;
  void (*run)(Program &);
  /// What the IR may hold from this pass on, and what it no longer may.
  Features adds = 0;
  Features removes = 0;
  unsigned highestLevel = 3;
};

/// A step may keep pointers to the collected heap in memory from malloc, so its garbage is
/// collected only once it has ended.
template <void (*...Steps)(Program &)> void inTurn(Program &program) {
  const auto runStep = [&](void (*step)(Program &)) {
    {
      const CollectionPause pause;
      step(program);
    }
    collectIfDue();
  };
  (runStep(Steps), ...);
}

/// Most passes leave dead code, and most rely on the counts that its removal makes.
template <void (*Run)(Program &)> void andSweep(Program &program) {
  inTurn<Run, removeDeadCode>(program);
}

/// Each step opens chances for the others: inlining `map` makes the call of its argument direct,
/// which kills that procedure, which leaves its function with a single call.
void inlineRepeatedly(Program &program) {
  // Three rounds finish all of the sample but `compiler`, which needs no more than these.
  constexpr size_t mostRounds = 6;
  // Only `compiler` uses this up.
  constexpr size_t smallestGrowthBudget = 10000;
  size_t size = 0;
  program.growthBudget = std::max(smallestGrowthBudget, sizeOf(*program.main->body));
  for (size_t round = 0; round < mostRounds; ++round) {
    inTurn<hoistStaticArguments, inlineSingleCalls, inlineCalls, dissolveLists, splitMethods,
           removeDeadCode, replaceAllocations>(program);
    if (const size_t previous = std::exchange(size, sizeOf(*program.main->body)); size == previous)
      break;
  }
  andSweep<simplify>(program);
}

void inferAndPrune(Program &program) { inTurn<inferTypes, pruneByTypes, removeDeadCode>(program); }

constexpr Pass pipeline[] = {
    {"lower", 0, [](Program & /*program*/) {}, NestedFunctions | CopiedAssignments | StaleCounts},
    {"simplify", 0, andSweep<simplify>, 0, StaleCounts},
    {.name = "assign-heat", .level = 1, .run = inTurn<outlineExits, assignHeat>, .highestLevel = 2},
    {"inline", 1, inlineRepeatedly},
    {"weaken-continuations", 1, inTurn<weakenContinuations>},
    {"gather-masks", 1, andSweep<gatherMasks>},
    {"build-lists-in-loops", 1, andSweep<buildListsInLoops>},
    {"prune-by-types", 2, inferAndPrune},
    {"apply-without-copying", 2, andSweep<applyWithoutCopying>, StaleTypes},
    {"specialize", 2, andSweep<specializeFunctions>},
    {"peel-base-cases", 2, andSweep<peelBaseCases>},
    {"unroll-recursion", 2, andSweep<unrollRecursion>},
    {"contify", 0, inTurn<contify>, Jumps},
    {"escape-by-jumping", 1, andSweep<escapeByJumping>, StaleTypes},
    {"sink-procedures", 1, andSweep<sinkProcedures>},
    {"infer-types", 1, inferAndPrune, 0, StaleTypes},
    {"allocate-globals", 0, inTurn<allocateGlobals>, GlobalVariables},
    {"box-assignments", 0, inTurn<boxAssignments>, StaleCounts, CopiedAssignments},
    {"convert-closures", 0, inTurn<convertClosures>, Closures, NestedFunctions},
    {"split-top-level", 0, inTurn<splitTopLevel>},
    {"cut-functions", 0, inTurn<cutFunctions>},
    {"share-primitives", 1, inTurn<sharePrimitives>},
};

void checkInvariants(const Program &program, const Pass &pass, Features allowed) {
  if (const std::optional<std::string> problem = verify(program, allowed)) {
    std::fprintf(stderr, "lispc: internal error after the pass '%s': %s\n",
                 std::string(pass.name).c_str(), problem->c_str());
    std::abort();
  }
}

} // namespace

void runPipeline(Program &program, unsigned optimizationLevel, const PassObserver &observe) {
  const bool verifiesEach = verifiesEveryStage();
  Features allowed = 0;
  program.sparesNoTime = optimizationLevel == 3;
  for (const Pass &pass : pipeline) {
    if (optimizationLevel < pass.level || optimizationLevel > pass.highestLevel)
      continue;
    pass.run(program);
    allowed = (allowed | pass.adds) & ~pass.removes;
    const CollectionPause pause;
    observe(pass.name, program);
    if (verifiesEach)
      checkInvariants(program, pass, allowed);
  }
  // Stale types are an error only when every stage is checked. A node whose type has become less
  // precise still compiles correctly, and must not stop a user's build.
  const CollectionPause pause;
  if (!verifiesEach)
    checkInvariants(program, *std::rbegin(pipeline), allowed | StaleTypes);
}

std::vector<std::string_view> passNames() {
  std::vector<std::string_view> names;
  for (const Pass &pass : pipeline)
    names.push_back(pass.name);
  return names;
}

} // namespace lispc::ir
