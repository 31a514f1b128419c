// Each test builds a small program that breaks one rule, beside one that does not.
#include "codegen/verify/Verifier.h"
#include "frontend/core/KnownPrimitives.h"
#include "runtime/core/Objects.h"

#include <gtest/gtest.h>

namespace lispc::ir {
namespace {

constexpr Features early = NestedFunctions | CopiedAssignments | StaleCounts;
constexpr Features late = Closures | Jumps | GlobalVariables | StaleCounts;

Node *one() { return makeConstant(fixnum(1)); }

Function *function(std::string_view name, Variables parameters, Node *body) {
  Function *made = makeFunction(name);
  made->parameters = std::move(parameters);
  made->body = body;
  return made;
}

std::string breachIn(Node *body, Features allowed, Functions functions = {}) {
  return verify({function("main", {}, body), std::move(functions)}, allowed).value_or("none");
}

Node *withFunction(Function *defined, Node *result) {
  return makeSequence({make(Fix{{defined}})}, result);
}

TEST(Verifier, ChecksTheScopesOfVariables) {
  Variable *x = makeVariable("x");
  Node *inside = makeSequence({makeBind(x, one())}, makeReference(x));
  EXPECT_EQ(breachIn(inside, early), "none");
  EXPECT_EQ(breachIn(makeSequence({inside}, makeReference(x)), early), "variable out of scope: x");
  EXPECT_EQ(breachIn(makeSequence({makeBind(x, one())}, inside), early), "bound twice: x");
  EXPECT_EQ(breachIn(makeSequence({makeBind(x, one())}, makeAssign(x, one())), early),
            "assignment to a constant: x");
  x->isGlobal = true;
  EXPECT_EQ(breachIn(makeReference(x), late), "global variable that nothing binds: x");
}

TEST(Verifier, ChecksWhereFormsStand) {
  EXPECT_EQ(breachIn(makeBind(makeVariable("x"), one()), early),
            "statement where a value is needed");
  EXPECT_EQ(breachIn(make(Procedure{falseValue}), early), "procedure or closure outside a fix");
  EXPECT_EQ(breachIn(makeIf(one(), make(Dispatch{falseValue}), one()), late),
            "dispatch outside an entry");
}

TEST(Verifier, KeepsJumpsInsideTheirFunction) {
  Function *label = function("label", {}, one());
  EXPECT_EQ(breachIn(make(Labels{{label}, make(Jump{label})}), early | Jumps), "none");
  EXPECT_EQ(breachIn(make(Labels{{label}, makeDirectCall(label, {})}), early | Jumps),
            "label used as a function: label");
  Node *inner = withFunction(function("inner", {}, make(Jump{label})), one());
  EXPECT_EQ(breachIn(make(Labels{{label}, inner}), early | Jumps), "jump out of a function: label");
}

TEST(Verifier, ChecksArities) {
  Function *f = function("f", {makeVariable("x")}, one());
  EXPECT_EQ(breachIn(withFunction(f, makeDirectCall(f, {one()})), early), "none");
  EXPECT_EQ(breachIn(withFunction(f, makeDirectCall(f, {})), early), "wrong arity: f");
  EXPECT_EQ(breachIn(makePrimitiveCall(known().cons, {one()}), early), "wrong arity: cons");
}

TEST(Verifier, ChecksTheSlotsOfClosures) {
  Variable *self = makeVariable("self");
  Function *clause = function("clause", {}, make(Captured{makeReference(self), 0}));
  Function *entry = function("entry", {self}, make(Dispatch{falseValue, {clause}}));
  const auto closureOf = [&](Nodes captured) {
    Node *binding = makeBind(makeVariable("f"), make(Closure{entry, std::move(captured)}));
    return makeSequence({make(Fix{{}, {binding}})}, one());
  };
  EXPECT_EQ(breachIn(closureOf({}), late, {entry}), "no such captured value: entry");
  entry->captured = {makeVariable("x")};
  EXPECT_EQ(breachIn(closureOf({one()}), late, {entry}), "none");
  EXPECT_EQ(breachIn(closureOf({}), late, {entry}), "wrong size of closure: entry");
}

TEST(Verifier, RefusesFeaturesOutsideTheirStages) {
  Function *f = function("f", {}, one());
  EXPECT_EQ(breachIn(withFunction(f, one()), late), "nested function or procedure");
  EXPECT_EQ(breachIn(make(Labels{{f}, make(Jump{f})}), early), "label or jump");
  EXPECT_EQ(breachIn(one(), early, {f}), "function beside the main one");
}

TEST(Verifier, FindsAMissingBox) {
  Variable *x = makeVariable("x");
  x->isAssigned = true;
  Node *shared = makeSequence({makeBind(x, one())},
                              withFunction(function("f", {}, makeAssign(x, one())), one()));
  Node *local = makeSequence({makeBind(x, one())}, makeAssign(x, one()));
  Node *reentered =
      makeSequence({makeBind(x, one()), makePrimitiveCall(known().callWithContinuation, {one()})},
                   makeAssign(x, one()));
  constexpr Features boxed = early & ~CopiedAssignments;
  EXPECT_EQ(breachIn(shared, early), "none");
  EXPECT_EQ(breachIn(local, boxed), "none");
  EXPECT_EQ(breachIn(shared, boxed), "assigned variable without a box: x");
  EXPECT_EQ(breachIn(reentered, boxed), "assigned variable without a box: x");
}

TEST(Verifier, RefusesASharedNode) {
  Node *shared = one();
  EXPECT_EQ(breachIn(makeSequence({one()}, shared), early), "none");
  EXPECT_EQ(breachIn(makeSequence({shared}, shared), early), "one node in two places");
}

TEST(Verifier, ChecksCounts) {
  Variable *x = makeVariable("x");
  Function *f = function("f", {x}, makeReference(x));
  Node *body = withFunction(f, makeDirectCall(f, {one()}));
  constexpr Features counted = early & ~StaleCounts;
  EXPECT_EQ(breachIn(body, counted), "wrong count of calls or procedures: f");
  f->calls = 1;
  EXPECT_EQ(breachIn(body, counted), "wrong count of references: x");
  x->references = 1;
  EXPECT_EQ(breachIn(body, counted), "none");
}

TEST(Verifier, KeepsRawDoublesAndWordsApart) {
  Function *f = function("f", {makeVariable("x", Type::of(types::Flonum))}, one());
  const auto callWith = [&](Node *argument) {
    return withFunction(f, makeDirectCall(f, {argument}));
  };
  EXPECT_EQ(breachIn(callWith(makeConstant(flonum(1))), early), "none");
  EXPECT_EQ(breachIn(callWith(one()), early), "other value for a raw number: x");
  EXPECT_EQ(breachIn(callWith(one()), early | StaleTypes), "none");
  Node *procedure = makeBind(makeVariable("p"), make(Procedure{falseValue, {f}}));
  EXPECT_EQ(breachIn(makeSequence({make(Fix{{f}, {procedure}})}, one()), early),
            "raw number from an unknown caller: x");
  f->result = Type::of(types::Flonum);
  EXPECT_EQ(breachIn(withFunction(f, one()), early), "other value for a raw number: f");
}

} // namespace
} // namespace lispc::ir
