#include "codegen/passes/Passes.h"
#include "codegen/types/Solver.h"

namespace lispc::ir {

void inferTypes(Program &program) { Solver(program).solve(); }

} // namespace lispc::ir
