#include "codegen/types/Solver.h"
#include "codegen/ir/Walk.h"

namespace lispc::ir {
namespace {

/// Stands for all record types at once, for a read that does not know its own.
constexpr Value everyRecordType = trueValue;

void clearTypes(Function &main) {
  forEachNode(*main.body, [](Node &node) {
    node.type = {};
    if (Variable *variable = node.variable())
      variable->type = {};
    for (Function *function : node.definedFunctions()) {
      function->result = {};
      for (Variable *parameter : function->parameters)
        parameter->type = {};
    }
  });
}

} // namespace

Solver::Solver(Program &program)
    : mayReenter(capturesContinuations(program)),
      mayEvaluate(usesPrimitiveWith(Trait::StartsEvaluator, program)), main(*program.main) {}

void Solver::solve() {
  clearTypes(main);
  for (enqueue(main); !queue.empty(); queue.pop_front())
    if (states[queue.front()].isQueued)
      analyze(*queue.front());
}

void Solver::enqueue(Function &function) {
  if (!std::exchange(states[&function].isQueued, true))
    queue.push_back(&function);
}

Type Solver::unknownArgument(const Function &clause, size_t index) {
  if (clause.hasRest && index + 1 == clause.parameters.size())
    return Type::of(types::List);
  if (clause.spreadsRest() && index == clause.arity().required)
    return Type::integers(lengthRange);
  return readPool(Pool::UnknownCalls);
}

void Solver::analyze(Function &function) {
  State &state = states[&function];
  state.isReached = state.isActive = true;
  state.isQueued = false;
  Function *outer = std::exchange(current, &function);
  if (state.escapes) {
    for (size_t index = 0; index < function.parameters.size(); ++index)
      write(function.parameters[index]->type, unknownArgument(function, index));
  }
  write(function.result, inferBody(function, *this));
  if (state.escapes)
    writePool(Pool::UnknownCalls, function.result);
  current = outer;
  state.isActive = false;
}

// A recursion may need several rounds before it is seen to return at all. Its caller would stop at
// the call, and start again from the top for each such callee.
void Solver::analyzeUntilItReturns(Function &function) {
  size_t next = queue.size();
  analyze(function);
  for (; function.result.isEmpty() && next < queue.size(); ++next)
    if (const State &state = states[queue[next]]; state.isQueued && !state.isActive)
      analyze(*queue[next]);
}

Type Solver::read(const Type &place) {
  Functions &functions = readers[&place];
  if (functions.empty() || functions.back() != current)
    functions.push_back(current);
  return place;
}

void Solver::notifyReaders(const Type &place) {
  if (const auto found = readers.extract(&place))
    for (Function *reader : found.mapped())
      enqueue(*reader);
}

bool Solver::write(Type &place, const Type &type) {
  if (place.join(type) == place)
    return false;
  place = place.widen(type);
  notifyReaders(place);
  return true;
}

void Solver::define(Variable &variable, const Type &type) {
  const Type joined = variable.type.join(type);
  if (std::exchange(variable.type, joined) != joined)
    notifyReaders(variable.type);
}

Type Solver::call(Function &function, std::span<const Type> arguments) {
  bool isStale = !states[&function].isReached;
  for (size_t index = 0; index < arguments.size(); ++index)
    isStale |= write(function.parameters[index]->type, arguments[index]);
  // Analysing the callee at once lets the caller go on, which keeps a long top level linear.
  if (isStale && states[&function].isActive)
    enqueue(function);
  else if (isStale)
    analyzeUntilItReturns(function);
  return read(function.result);
}

void Solver::escape(Function &function) {
  if (!std::exchange(states[&function].escapes, true))
    enqueue(function);
}

Type Solver::readPool(Pool pool) {
  Type type = Type::any();
  type.hints |= read(pools[static_cast<size_t>(pool)]).hints;
  return type;
}

void Solver::writePool(Pool pool, const Type &type) {
  write(pools[static_cast<size_t>(pool)],
        {.hints = static_cast<uint8_t>(type.hints & ~FromUnknown)});
}

Type Solver::readField(Value recordType, size_t index) {
  if (!isTrue(recordType))
    return read(field(everyRecordType, index));
  return read(field(recordType, index)).join(read(field(falseValue, index)));
}

void Solver::writeField(Value recordType, size_t index, const Type &type) {
  write(field(recordType, index), type);
  write(field(everyRecordType, index), type);
}

} // namespace lispc::ir
