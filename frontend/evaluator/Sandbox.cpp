#include "frontend/evaluator/Sandbox.h"

#include "frontend/evaluator/Translator.h"
#include "runtime/control/Failure.h"
#include "runtime/core/Mutator.h"
#include "runtime/io/Port.h"
#include "runtime/primitives/Functions.h"

#include <algorithm>

namespace lispc {
namespace {

/// These look outside the process, but reveal and change nothing that matters.
constexpr std::string_view harmlessNames[] = {"%standard-input", "%random-entropy",
                                              "%core-count",     "%read-clock",
                                              "current-second",  "current-jiffy"};

/// Those that call C, or that read and write memory by its address.
Primitives foreignPrimitives() {
#define PRIMITIVE_ROWS "runtime/primitives/Foreign.def"
#include "runtime/primitives/ReturnRows.inc"
}

bool isForbidden(const Primitive &primitive) {
  if (primitive.effect == Effect::Outside)
    return std::ranges::count(harmlessNames, primitive.name) == 0;
  return primitive.has(Trait::EndsProcess) || primitive.has(Trait::StartsThread) ||
         std::ranges::count(foreignPrimitives(), primitive.function, &Primitive::function) > 0;
}

Value refuse(size_t /*count*/, const Value * /*arguments*/) {
  fail("the sandbox has no files, processes, sockets, threads or C", FailureKind::Refused);
}

const Primitive &admit(const Primitive &primitive) {
  static const Primitive refusal =
      makeVariadicRow("%refuse", {"", reinterpret_cast<void (*)()>(refuse)}, Effect::Raises,
                      types::None, types::Any);
  // NOLINTNEXTLINE(bugprone-return-const-ref-from-parameter): each is a row of a static table.
  return isForbidden(primitive) ? refusal : primitive;
}

} // namespace

void enterSandbox() {
  evaluator::substitutePrimitive = admit;
  standardInputPort().as<Port>() = openMemoryInputPort("", ReadsText).as<Port>();
  for (const Value port : {standardOutputPort(), standardErrorPort()})
    port.as<Port>() = openMemoryOutputPort(WritesText).as<Port>();
}

} // namespace lispc
