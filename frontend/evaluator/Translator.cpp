// An expression is translated towards a destination, so that a test branches without making a
// boolean, and a value is computed in the register that needs it.
#include "frontend/evaluator/Translator.h"

#include "frontend/core/KnownPrimitives.h"
#include "frontend/evaluator/Assembler.h"
#include "frontend/evaluator/Inlining.h"
#include "frontend/evaluator/Operations.h"
#include "frontend/evaluator/Procedures.h"
#include "frontend/evaluator/Survey.h"
#include "frontend/evaluator/Variables.h"
#include "frontend/source/BuildContext.h"
#include "frontend/source/Diagnostics.h"
#include "runtime/core/Override.h"

#include <algorithm>

namespace lispc::evaluator {
namespace {

using core::Expression;
using core::Kind;
using core::Variable;

struct Destination {
  enum class Kind : uint8_t { Return, Store, Drop, Test };

  static Destination store(Register result) { return {Kind::Store, result}; }
  static Destination test(Label yes, Label no) {
    return {.kind = Kind::Test, .yes = yes, .no = no};
  }

  /// Whether control goes on with the next instruction.
  bool fallsThrough() const { return kind == Kind::Store || kind == Kind::Drop; }

  Kind kind;
  Register result = 0;
  Label yes = 0;
  Label no = 0;
};

constexpr Destination returned{Destination::Kind::Return};
constexpr Destination dropped{Destination::Kind::Drop};

/// What all the procedures of one translation share.
struct Unit {
  Survey survey;
  /// The local variables that have been bound, and the global ones whose definitions have been met.
  HeapSet<const Variable *> known;
};

/// The variables that a procedure takes from those around it, in the order of its closure's slots.
struct Captures {
  size_t indexOf(const Variable &variable) {
    const auto [entry, isNew] = indices.try_emplace(&variable, variables.size());
    if (isNew)
      variables.push_back(&variable);
    return entry->second;
  }

  HeapVector<const Variable *> variables;
  HeapMap<const Variable *, size_t> indices;
};

/// Translates one clause.
class Translator {
public:
  Translator(Unit &unit, Captures &captures, std::string_view procedure, bool hasSafePoints)
      : unit(unit), captures(captures), procedure(procedure), hasSafePoints(hasSafePoints) {}

  /// `self` is null, or a variable whose value is the procedure that the clause belongs to.
  Clause translateClause(const Expression &clause, const Variable *self) {
    mayRepeat = true;
    ownClause = &clause;
    if (self != nullptr)
      registers[self] = closureRegister;
    Registers parameters(clause.variables.size());
    std::ranges::generate(parameters, [&] { return code.takeRegister(); });
    bindAll(clause.variables, parameters);
    translate(clause.body(), returned);
    return code.finish(clause.arity(), hasSafePoints);
  }

  Clause translateThunk(const Expression &body) {
    translate(body, returned);
    return code.finish({0, false}, false);
  }

private:
  struct Loop {
    Label start;
    Register firstVariable;
    bool hasSafePoint;
  };

  void translate(const Expression &expression, const Destination &destination) {
    const Assembler::RegisterScope temporaries(code);
    switch (expression.kind) {
    case Kind::Constant:
      return deliverConstant(expression.value, destination);
    case Kind::Reference:
      return translateReference(expression, destination);
    case Kind::Assignment:
    case Kind::Definition:
      translateStore(expression);
      return deliverConstant(unspecified, destination);
    case Kind::If:
      return translateIf(expression, destination);
    case Kind::Lambda:
      return translateLambda(expression, nullptr, destination);
    case Kind::Let:
      bindAll(expression.variables, operandsFor(expression.initialValues(), expression.variables));
      return translate(expression.body(), destination);
    case Kind::Body:
      return translateBody(expression, destination);
    case Kind::Call:
      return translateCall(expression, destination);
    case Kind::PrimitiveCall:
      return translatePrimitiveCall(expression, destination);
    case Kind::Clause:
      break;
    }
    std::abort();
  }

  /// Errors in an inlined built-in belong to its call.
  const Site *siteOf(const Expression &expression) const {
    return inlined.empty() ? makeSite(expression.location, procedure) : inlinedAt;
  }

  // Results.

  void deliver(Register value, const Destination &destination) {
    if (destination.kind == Destination::Kind::Return)
      code.add({.run = returnValue, .flow = Flow::Leaves}, {value});
    else if (destination.kind == Destination::Kind::Test)
      addBranch({.run = testRegister}, {&value, 1}, destination);
    else if (destination.kind == Destination::Kind::Store && value != destination.result)
      code.add({.run = copyRegister, .result = destination.result}, {value});
  }

  void addBranch(Instruction test, std::span<const Register> operands, const Destination &targets) {
    test.yes = targets.yes;
    test.no = targets.no;
    test.flow = Flow::Branches;
    code.add(test, operands);
  }

  /// Adds an instruction that computes a value, and delivers that.
  void compute(Instruction instruction, std::span<const Register> operands,
               const Destination &destination) {
    instruction.result =
        destination.kind == Destination::Kind::Store ? destination.result : code.takeRegister();
    code.add(instruction, operands);
    deliver(instruction.result, destination);
  }

  void deliverConstant(Value value, const Destination &destination) {
    if (destination.kind == Destination::Kind::Test)
      code.addJump(isTrue(value) ? destination.yes : destination.no);
    else if (destination.kind != Destination::Kind::Drop)
      compute({.run = loadConstant, .constant = value}, {}, destination);
  }

  Register inNewRegister(const Expression &expression) {
    const Register result = code.takeRegister();
    translate(expression, Destination::store(result));
    return result;
  }

  Register constantOperand(Value value) {
    const Register result = code.takeRegister();
    deliverConstant(value, Destination::store(result));
    return result;
  }

  /// A register that holds the value. It may be that of a variable.
  Register operandFor(const Expression &expression) {
    if (expression.is(Kind::Reference) && !unit.survey.needsBox(*expression.variable))
      if (const auto found = registers.find(expression.variable); found != registers.end())
        return found->second;
    return inNewRegister(expression);
  }

  /// If they are for variables, each that will become a box gets a register of its own.
  Registers operandsFor(Expression::Parts expressions, const core::Variables &variables = {}) {
    Registers operands;
    for (size_t index = 0; index < expressions.size(); ++index) {
      const bool isBoxed = index < variables.size() && unit.survey.needsBox(*variables[index]);
      operands.push_back(isBoxed ? inNewRegister(*expressions[index])
                                 : operandFor(*expressions[index]));
    }
    return operands;
  }

  // Variables.

  void bind(const Variable &variable, Register place) {
    if (unit.survey.needsBox(variable))
      code.add({.run = wrapInBox, .result = place}, {place});
    registers[&variable] = place;
    unit.known.insert(&variable);
  }

  void bindAll(const core::Variables &variables, const Registers &places) {
    for (size_t index = 0; index < variables.size(); ++index)
      bind(*variables[index], places[index]);
  }

  void loadCapturedVariable(const Variable &variable, const Destination &destination) {
    compute({.run = loadCaptured, .constant = fromIndex(captures.indexOf(variable))},
            {&closureRegister, 1}, destination);
  }

  /// A register that holds the local variable's value, or else its box.
  Register holderOf(const Variable &variable) {
    if (const auto found = registers.find(&variable); found != registers.end())
      return found->second;
    const Register holder = code.takeRegister();
    loadCapturedVariable(variable, Destination::store(holder));
    return holder;
  }

  void checkIsBound(const Expression &use) const {
    static constexpr DiagnosticKind notYetBound{
        "run-time-variable", "the local variable '{}' has no value while a macro runs"};
    if (!unit.known.contains(use.variable))
      raiseCompileError(use.location, notYetBound, {use.variable->name});
  }

  void translateReference(const Expression &reference, const Destination &destination) {
    const Variable &variable = *reference.variable;
    if (variable.global != nullptr)
      return translateGlobalReference(reference, destination);
    checkIsBound(reference);
    if (unit.survey.needsBox(variable))
      compute({.site = siteOf(reference), .run = loadFromBox, .constant = variable.name},
              Registers{holderOf(variable)}, destination);
    else if (registers.contains(&variable))
      deliver(registers.at(&variable), destination);
    else
      loadCapturedVariable(variable, destination);
  }

  const GlobalUse *makeGlobalUse(const Expression &reference) const {
    return create<GlobalUse>(*reference.variable->global, *reference.variable, siteOf(reference));
  }

  void translateGlobalReference(const Expression &reference, const Destination &destination) {
    const core::Global &global = *reference.variable->global;
    if (isTrue(global.getter))
      return addCall({constantOperand(global.getter)}, siteOf(reference), destination);
    const auto load = [&] {
      const GlobalUse *use = makeGlobalUse(reference);
      compute({.site = use->site, .run = loadGlobal, .subject = use}, {}, destination);
    };
    if (reference.earlierMeaning() == nullptr)
      return load();
    const Destination test = Destination::test(code.makeLabel(), code.makeLabel());
    addBranch({.run = testEarlierMeaning, .subject = &global}, {}, test);
    translateBranches(
        test, destination, [&] { translate(*reference.earlierMeaning(), destination); }, load);
  }

  void translateStore(const Expression &store) {
    Variable &variable = *store.variable;
    if (variable.global != nullptr)
      return translateGlobalStore(store);
    checkIsBound(store);
    if (unit.survey.needsBox(variable)) {
      const Register value = operandFor(store.stored());
      code.add({.run = storeInBox, .flow = Flow::Stores}, {holderOf(variable), value});
    } else if (store.stored().is(Kind::Lambda)) {
      translateLambda(store.stored(), &variable, Destination::store(registers.at(&variable)));
    } else {
      translate(store.stored(), Destination::store(registers.at(&variable)));
    }
  }

  void translateGlobalStore(const Expression &store) {
    core::Global &global = *store.variable->global;
    // A procedure cannot be called before it is stored.
    if (store.is(Kind::Definition) && store.stored().is(Kind::Lambda))
      unit.known.insert(store.variable);
    const Register value = operandFor(store.stored());
    if (isTrue(global.setter))
      return addCall({value, constantOperand(global.setter)}, siteOf(store), dropped);
    global.prepareToChange();
    code.add({.run = storeGlobal, .subject = &global, .flow = Flow::Stores}, {value});
  }

  // Control.

  void translateBranches(const Destination &test, const Destination &destination,
                         const std::function<void()> &whenTrue,
                         const std::function<void()> &whenFalse) {
    const Label join = code.makeLabel();
    code.place(test.yes);
    whenTrue();
    if (destination.fallsThrough())
      code.addJump(join);
    code.place(test.no);
    whenFalse();
    code.place(join);
  }

  void translateIf(const Expression &choice, const Destination &destination) {
    const Destination test = Destination::test(code.makeLabel(), code.makeLabel());
    translate(choice.test(), test);
    translateBranches(
        test, destination, [&] { translate(choice.consequent(), destination); },
        [&] { translate(choice.alternative(), destination); });
  }

  void translateBody(const Expression &body, const Destination &destination) {
    if (body.variables.size() == 1 && unit.survey.loops.contains(body.variables.front()))
      return translateLoop(body, destination);
    for (const Variable *variable : body.variables)
      bind(*variable,
           unit.survey.needsBox(*variable) ? constantOperand(unbound) : code.takeRegister());
    if (body.statements().empty())
      deliverConstant(unspecified, destination);
    for (Expression *const &statement : body.statements())
      translate(*statement, &statement == &body.statements().back() ? destination : dropped);
  }

  void translateLoop(const Expression &body, const Destination &destination) {
    const Expression &lambda = body.statements().front()->stored();
    const Expression &clause = *lambda.clauses().front();
    Registers variables;
    for (const Expression *value : body.statements().back()->arguments())
      variables.push_back(inNewRegister(*value));
    const Loop loop{code.makeLabel(), variables.empty() ? 0 : variables.front(), isUsers(lambda)};
    loops[body.variables.front()] = loop;
    code.place(loop.start);
    bindAll(clause.variables, variables);
    const Override repeats(mayRepeat, true);
    translate(clause.body(), destination);
  }

  void translateRepetition(const Expression &call, const Loop &loop) {
    // Many values are moved one by one, so none may be in a variable of the loop.
    const bool areMany = call.arguments().size() > registerArguments;
    Registers values;
    for (const Expression *value : call.arguments())
      values.push_back(areMany ? inNewRegister(*value) : operandFor(*value));
    code.add({.site = siteOf(call),
              .run = repeatHandler(values.size()),
              .constant = boolean(loop.hasSafePoint),
              .result = loop.firstVariable,
              .yes = loop.start,
              .flow = Flow::Jumps},
             values);
  }

  // Procedures.

  /// Only the user's code gets safe points, since the library cannot cope with an error at any
  /// call. Code that was passed to `eval` has no location, and is the user's.
  static bool isUsers(const Expression &lambda) {
    return isInUserCode(lambda.location) || !lambda.location;
  }

  void translateLambda(const Expression &lambda, const Variable *self,
                       const Destination &destination) {
    const std::string_view own = core::procedureName(lambda);
    Captures inner;
    HeapVector<Clause> clauses;
    for (const Expression *clause : lambda.clauses())
      clauses.push_back(Translator(unit, inner, lambda.isLoop ? procedure : own, isUsers(lambda))
                            .translateClause(*clause, self));
    Registers captured;
    for (const Variable *variable : inner.variables)
      captured.push_back(holderOf(*variable));
    const char *name = isTrue(lambda.value) ? copyToHeap(own).data() : "";
    compute(
        {.run = makeClosure, .subject = makeLambda({name, arityMask(lambda)}, std::move(clauses))},
        captured, destination);
  }

  /// The operands are as callHandler says.
  void addCall(const Registers &operands, const Site *site, const Destination &destination,
               const GlobalUse *global = nullptr) {
    const bool isTail = destination.kind == Destination::Kind::Return;
    const size_t count = operands.size() - (global != nullptr ? 0 : 1);
    const Instruction call{.site = site,
                           .run = callHandler(count, global != nullptr, isTail),
                           .subject = global,
                           .flow = isTail ? Flow::Leaves : Flow::Calls};
    if (isTail)
      code.add(call, operands);
    else
      compute(call, operands, destination);
  }

  /// Whether the variable may be read after the arguments of its call, with the same outcome.
  bool isSettledGlobal(const Expression &callee) const {
    if (!callee.is(Kind::Reference) || callee.variable->global == nullptr)
      return false;
    const core::Global &global = *callee.variable->global;
    return !callee.variable->isAssigned && !isTrue(global.getter) &&
           callee.earlierMeaning() == nullptr &&
           (global.isBuiltIn || global.value != unbound || unit.known.contains(callee.variable));
  }

  bool tryToInline(const Expression &call, const Destination &destination) {
    constexpr size_t deepestInlining = 3;
    const bool isWorthwhile = mayRepeat && inlined.size() < deepestInlining;
    const Expression *clause = isWorthwhile ? clauseToInline(call) : nullptr;
    // A clause cannot be inlined inside itself, since each variable has one register at a time.
    if (clause == nullptr || clause == ownClause || std::ranges::count(inlined, clause) > 0)
      return false;
    bindAll(clause->variables, operandsFor(call.arguments()));
    const Override site(inlinedAt, siteOf(call));
    inlined.push_back(clause);
    translate(clause->body(), destination);
    inlined.pop_back();
    return true;
  }

  void translateCall(const Expression &call, const Destination &destination) {
    const Expression &callee = call.callee();
    if (const auto loop = loops.find(callee.variable); loop != loops.end())
      return translateRepetition(call, Loop(loop->second));
    if (tryToInline(call, destination))
      return;
    if (isSettledGlobal(callee))
      return addCall(operandsFor(call.arguments()), siteOf(call), destination,
                     makeGlobalUse(callee));
    const Register procedureValue = operandFor(callee);
    Registers operands = operandsFor(call.arguments());
    operands.push_back(procedureValue);
    addCall(operands, siteOf(call), destination);
  }

  void translateControlCall(const Expression &call, const Destination &destination) {
    const auto *callee = create<Procedure>(reinterpret_cast<Entry>(call.primitive->function));
    Registers operands = operandsFor(call.arguments());
    operands.push_back(constantOperand(Value::of(callee)));
    addCall(operands, siteOf(call), destination);
  }

  void translatePrimitiveCall(const Expression &call, const Destination &destination) {
    const Primitive &primitive = *call.primitive;
    const Expression::Parts arguments = call.arguments();
    const bool branches = destination.kind == Destination::Kind::Test;
    if (buildContext != nullptr)
      buildContext->notePrimitive(primitive);
    if (primitive.kind == PrimitiveKind::Control)
      return translateControlCall(call, destination);
    if (branches && &primitive == &known().isFalse)
      return translate(*arguments.front(), Destination::test(destination.no, destination.yes));
    const bool hasConstant = takesConstant(primitive) && arguments.back()->is(Kind::Constant);
    const Registers operands =
        operandsFor(arguments.first(arguments.size() - (hasConstant ? 1 : 0)));
    const Instruction instruction{.site = siteOf(call),
                                  .run = primitiveHandler(primitive, hasConstant, branches),
                                  .constant = hasConstant ? arguments.back()->value : unspecified,
                                  .subject = create<PrimitiveUse>(primitive, call.value)};
    if (branches)
      addBranch(instruction, operands, destination);
    else
      compute(instruction, operands, destination);
  }

  Unit &unit;
  Captures &captures;
  std::string_view procedure;
  bool hasSafePoints;
  const Expression *ownClause = nullptr;
  /// False in code that runs once.
  bool mayRepeat = false;
  Assembler code;
  HeapMap<const Variable *, Register> registers;
  HeapMap<const Variable *, Loop> loops;
  /// The clauses that are being inlined, and the site of the outermost one's call.
  HeapVector<const Expression *> inlined;
  const Site *inlinedAt = nullptr;
};

} // namespace

const Lambda &translateThunk(const Expression &expression) {
  Unit unit{Survey(expression)};
  Captures none;
  return *makeLambda({"", 1}, {Translator(unit, none, "", false).translateThunk(expression)});
}

} // namespace lispc::evaluator
