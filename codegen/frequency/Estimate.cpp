#include "codegen/frequency/Estimate.h"

#include "codegen/frequency/Survey.h"

namespace lispc::ir {
namespace {

Count countOf(Event &event);

Count totalOf(Event &event) {
  if (event.parent == nullptr)
    return 1;
  if (!event.total)
    event.total = multiply(countOf(event), totalOf(*event.parent));
  return *event.total;
}

/// How many times `inner` happens for each time that `outer` does.
Count timesWithin(const Event &outer, Event *inner) {
  Count times = 1;
  for (; inner->depth > outer.depth && times < often; inner = inner->parent)
    times = multiply(times, countOf(*inner));
  return times;
}

void addCause(Event &event, const Event::Cause &cause) {
  Count times = cause.times;
  if (cause.receiver != nullptr) {
    times = countOf(*cause.receiver);
    event.escapes |= cause.receiver->escapes;
  }
  event.count = add(event.count, multiply(times, timesWithin(*event.parent, cause.place)));
}

Count countOf(Event &event) {
  // An event that is among its own causes is part of a recursion.
  if (event.state != Event::State::New)
    return event.state == Event::State::Done ? event.count : often;
  event.state = Event::State::InProgress;
  for (const Event::Cause &cause : event.causes)
    addCause(event, cause);
  if (event.escapes && event.callsAfterEscape)
    event.count = add(event.count, *event.callsAfterEscape);
  event.state = Event::State::Done;
  return event.count;
}

} // namespace

HeapVector<std::pair<Function *, Count>> estimateRuns(const Program &program) {
  HeapVector<std::pair<Function *, Count>> runs;
  for (const auto &[function, round] : surveyCalls(program))
    runs.emplace_back(function, totalOf(*round));
  return runs;
}

} // namespace lispc::ir
