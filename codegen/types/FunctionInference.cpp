// Type inference within one function. Solver.h joins the functions together.
//
// The walk follows the flow of control, and learns from each test and each check that it passes.
// In (if (< i (vector-length v)) (loop (+ i 1))), with i starting at zero, it learns that v is a
// vector and that i is below any length, so the sum cannot overflow and i stays a fixnum.
#include "codegen/ir/Walk.h"
#include "codegen/types/Facts.h"
#include "codegen/types/HeapTypes.h"
#include "codegen/types/PrimitiveTypes.h"
#include "frontend/core/KnownPrimitives.h"

#include <algorithm>

namespace lispc::ir {
namespace {

using Types = HeapVector<Type>;

/// Each of these types has one value.
constexpr TypeSet singletons =
    types::Null | types::False | types::True | types::Unspecified | types::EndOfFile;

struct Outcome {
  Path whenTrue;
  Path whenFalse;
};

class FunctionInference {
public:
  explicit FunctionInference(Solver &solver) : solver(solver) {}

  Type inferBody(Function &function) {
    for (const Variable *parameter : function.parameters)
      knowledge.define(parameter, parameter->type);
    return infer(*function.body);
  }

private:
  Type infer(Node &node) { return node.type = compute(node); }

  Type compute(Node &node) {
    if (const auto *constant = node.getIf<Constant>()) {
      noteConstant(constant->value, solver);
      return Type::ofConstant(constant->value);
    }
    if (const auto *reference = node.getIf<Reference>())
      return typeOf(*reference->variable);
    if (const auto *choice = node.getIf<If>())
      return inferIf(*choice);
    if (const auto *sequence = node.getIf<Sequence>())
      return inferStatements(*sequence) ? infer(*sequence->result) : Type{};
    if (const auto *fix = node.getIf<Fix>())
      return inferFix(*fix);
    if (const auto *labels = node.getIf<Labels>())
      return inferLabels(*labels);
    Types operands;
    return inferOperands(node, operands) ? inferOperation(node, operands) : Type{};
  }

  Type typeOf(const Variable &variable) {
    const Type *local = variable.isAssigned ? nullptr : knowledge.find(&variable);
    return local != nullptr ? *local : solver.read(variable.type);
  }

  /// The variable that the operand reads, or null if its value could change, which would make a
  /// fact about it false.
  Variable *stableVariable(const Node &operand) const {
    Variable *variable = operand.constantVariable();
    const bool mayBeRedefined = variable != nullptr && variable->isTopLevel && solver.mayReenter;
    return mayBeRedefined ? nullptr : variable;
  }

  /// False if one of them never returns.
  bool inferStatements(const Sequence &sequence) {
    return std::ranges::none_of(sequence.statements,
                                [&](Node *statement) { return infer(*statement).isEmpty(); });
  }

  /// False if one of them never returns.
  bool inferOperands(const Node &node, Types &types) {
    const std::vector<Node *> operands = operandsOf(node);
    for (Node *operand : operands)
      if (types.emplace_back(infer(*operand)).isEmpty())
        return false;
    // Evaluating a later operand may have checked the variable of an earlier one, which narrows its
    // type.
    for (size_t index = 0; index + 1 < types.size(); ++index)
      if (const Variable *variable = stableVariable(*operands[index]))
        types[index] = operands[index]->type = typeOf(*variable);
    return true;
  }

  Type inferOperation(const Node &node, Types &operands) {
    if (node.is<Bind, Assign>()) {
      store(*node.variable(), operands.front());
      return Type::of(types::Unspecified);
    }
    if (node.is<CheckDefined>())
      return operands.front();
    if (const auto *call = node.getIf<Call>())
      return inferUnknownCall(*call, operands);
    if (const auto *call = node.getIf<DirectCall>())
      return solver.call(*call->function, operands);
    if (const auto *jump = node.getIf<Jump>()) {
      jumpTo(*jump->label, operands);
      return {};
    }
    const bool mayPass = checkArguments(node.as<PrimitiveCall>(), operands);
    return mayPass ? flowThroughPrimitive(node, operands, solver) : Type{};
  }

  void store(Variable &variable, const Type &type) {
    if (variable.isAssigned) {
      solver.write(variable.type, type);
      return;
    }
    solver.define(variable, type);
    knowledge.define(&variable, type);
  }

  Type inferFix(const Fix &fix) {
    for (Node *binding : fix.bindings) {
      Node &procedure = *binding->as<Bind>().value;
      procedure.type = Type::of(types::Procedure);
      store(*binding->variable(), procedure.type);
      for (Function *clause : procedure.as<Procedure>().clauses)
        solver.escape(*clause);
    }
    return Type::of(types::Unspecified);
  }

  /// Notes that the operand has passed a check. Returns false if it cannot.
  bool narrow(const Node &operand, Type &type, const Type &narrower) {
    if (Variable *variable = stableVariable(operand); variable != nullptr && narrower != type)
      knowledge.assume(variable, narrower);
    type = narrower;
    return !type.isEmpty();
  }

  Type inferUnknownCall(const Call &call, Types &operands) {
    if (!narrow(*call.callee, operands.front(), operands.front().restrictTo(types::Procedure)))
      return {};
    for (const Type &argument : operands)
      solver.writePool(Pool::UnknownCalls, argument);
    return solver.readPool(Pool::UnknownCalls);
  }

  bool checkArguments(const PrimitiveCall &call, Types &operands) {
    const Primitive &primitive = *call.primitive;
    for (size_t index = 0; index < primitive.arity; ++index) {
      Type checked = operands[index].restrictTo(primitive.parameters[index]);
      if (index == 1 && primitive.has(Trait::Indexes))
        checked = checked.restrictTo(types::Index).restrictTo(lengthRange);
      if (!narrow(*call.arguments[index], operands[index], checked))
        return false;
    }
    return true;
  }

  void jumpTo(Function &label, const Types &arguments) {
    bool isStale = reachedLabels.insert(&label).second;
    for (size_t index = 0; index < arguments.size(); ++index)
      isStale |= solver.write(label.parameters[index]->type, arguments[index]);
    if (isStale)
      staleLabels.insert(&label);
  }

  Type inferLabels(const Labels &labels) {
    for (const Function *label : labels.labels)
      reachedLabels.erase(label);
    const size_t mark = knowledge.mark();
    Type result = infer(*labels.start);
    for (bool hasChanged = true; std::exchange(hasChanged, false);) {
      for (Function *label : labels.labels) {
        knowledge.rewind(mark);
        if (staleLabels.erase(label) == 0)
          continue;
        hasChanged = true;
        result = result.join(inferBody(*label));
      }
    }
    return result;
  }

  Type inferIf(const If &choice) {
    const Outcome outcome = inferTest(*choice.test);
    Type result;
    const auto inferBranch = [&](const Path &entry, Node &branch) -> Path {
      if (!entry)
        return std::nullopt;
      const size_t mark = knowledge.mark();
      knowledge.assume(*entry);
      result = result.join(infer(branch));
      const Facts learnt = knowledge.rewind(mark);
      return branch.type.isEmpty() ? std::nullopt : Path(learnt);
    };
    const Path consequent = inferBranch(outcome.whenTrue, *choice.consequent);
    if (const Path after = merge(consequent, inferBranch(outcome.whenFalse, *choice.alternative)))
      knowledge.assume(*after);
    return result;
  }

  /// Returns the facts for a true and for a false outcome, without assuming either.
  Outcome inferTest(Node &test, const Path &entry = Facts{}) {
    if (!entry)
      return {};
    const size_t mark = knowledge.mark();
    knowledge.assume(*entry);
    Outcome outcome = splitOn(test);
    const Facts common = knowledge.rewind(mark);
    for (Path *path : {&outcome.whenTrue, &outcome.whenFalse})
      if (*path)
        *path = common.followedBy(**path);
    if (!outcome.whenTrue)
      test.type = test.type.restrictTo(types::False);
    if (!outcome.whenFalse)
      test.type = test.type.without(types::False);
    return outcome;
  }

  Outcome splitOn(Node &test) {
    if (test.is<If>())
      return splitOnIf(test);
    if (const auto *sequence = test.getIf<Sequence>()) {
      const Outcome outcome = inferStatements(*sequence) ? inferTest(*sequence->result) : Outcome{};
      test.type = sequence->result->type;
      return outcome;
    }
    if (test.calls(known().isFalse)) {
      const Outcome inner = inferTest(*test.argument(0));
      test.type = Type::of(types::Boolean);
      return {inner.whenFalse, inner.whenTrue};
    }
    if (infer(test).isEmpty())
      return {};
    if (test.is<PrimitiveCall>())
      return splitOnPredicate(test);
    return splitOnType(test, types::Any - types::False);
  }

  Outcome splitOnIf(Node &test) {
    const If &choice = test.as<If>();
    const Outcome first = inferTest(*choice.test);
    const Outcome consequent = inferTest(*choice.consequent, first.whenTrue);
    const Outcome alternative = inferTest(*choice.alternative, first.whenFalse);
    test.type = choice.consequent->type.join(choice.alternative->type);
    return {merge(consequent.whenTrue, alternative.whenTrue),
            merge(consequent.whenFalse, alternative.whenFalse)};
  }

  Type presentType(const Node &operand) {
    const Variable *variable = stableVariable(operand);
    return variable != nullptr ? typeOf(*variable) : operand.type;
  }

  /// The path on which the operand has the type.
  Path having(const Node &operand, const Type &type, Path path = Facts{}) const {
    if (type.isEmpty())
      return std::nullopt;
    if (Variable *variable = stableVariable(operand); variable != nullptr && path)
      path->set(variable, type);
    return path;
  }

  Outcome splitOnType(const Node &operand, TypeSet tested) {
    const Type type = presentType(operand);
    return {having(operand, type.restrictTo(tested)), having(operand, type.without(tested))};
  }

  Outcome splitOnPredicate(const Node &call) {
    if (call.primitive()->kind == PrimitiveKind::TypeTest)
      return splitOnType(*call.argument(0), call.primitive()->tested);
    if (call.calls(known().isEq))
      return splitOnIdentity(*call.argument(0), *call.argument(1));
    if (call.calls(known().isRecordOf))
      return splitOnRecordType(*call.argument(0), *call.argument(1));
    if (const std::optional<Comparison> comparison = comparisonOf(*call.primitive()))
      return {comparing(call, *comparison), comparing(call, comparison->negated())};
    return splitOnType(call, types::Any - types::False);
  }

  Outcome splitOnIdentity(const Node &left, const Node &right) {
    if (left.is<Constant>() && !right.is<Constant>())
      return splitOnIdentity(right, left);
    const Type other = presentType(right);
    if (right.is<Constant>() && other.is(singletons))
      return splitOnType(left, other.set);
    const Type same = presentType(left).restrictTo(other.set).restrictTo(other.range);
    return {having(left, same), Facts{}};
  }

  Outcome splitOnRecordType(const Node &operand, const Node &descriptor) {
    const Type type = presentType(operand);
    Type instance = type.restrictTo(types::Record);
    if (!descriptor.is<Constant>() || instance.isEmpty())
      return {having(operand, instance), Facts{}};
    const Value wanted = descriptor.as<Constant>().value;
    if (type.recordType == wanted)
      return splitOnType(operand, types::Record);
    if (isTrue(type.recordType))
      return {std::nullopt, Facts{}};
    instance.recordType = wanted;
    return {having(operand, instance), Facts{}};
  }

  Path comparing(const Node &call, Comparison comparison) {
    const Node &left = *call.argument(0);
    const Node &right = *call.argument(1);
    const Type leftType = presentType(left).restrictTo(types::Number);
    const Type rightType = presentType(right).restrictTo(types::Number);
    return having(right, assumeComparison(rightType, comparison.mirrored(), leftType),
                  having(left, assumeComparison(leftType, comparison, rightType)));
  }

  Solver &solver;
  Knowledge knowledge;
  HeapSet<const Function *> reachedLabels;
  /// The labels whose bodies have not been analysed since the types of their parameters last grew.
  HeapSet<const Function *> staleLabels;
};

} // namespace

Type inferBody(Function &function, Solver &solver) {
  return FunctionInference(solver).inferBody(function);
}

} // namespace lispc::ir
