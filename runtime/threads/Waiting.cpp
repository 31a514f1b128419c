// When all threads wait, the program's first thread is one of them. So it alone looks for a
// deadlock, from time to time, and the others pay nothing for that.
#include "runtime/threads/Waiting.h"

#include "runtime/control/Failure.h"
#include "runtime/core/Objects.h"
#include "runtime/io/Interruption.h"
#include "runtime/io/Printer.h"
#include "runtime/threads/Collector.h"
#include "runtime/threads/Pausing.h"

#include <map>
#include <sched.h>

namespace lispc {
namespace {

constexpr Deadline timeBetweenChecks = 100'000'000;
/// An answer often comes within this many tries, if the other thread has a core of its own.
constexpr unsigned spins = 200;
constexpr size_t longestName = 60;

std::string nameOf(const Thread &thread) {
  if (thread.origin == ThreadOrigin::Program)
    return "the main thread";
  const Value name = thread.state.values.name;
  return name != unspecified ? "thread " + toText(name, PrintMode::Write, longestName) : "a thread";
}

/// Empty for a thread that only has nothing to do.
std::string describeWait(Value who) {
  if (!isTrue(who))
    return "";
  const Failure calls = Failure::here("");
  return " in " + std::string(symbolName(who)) + (calls.place.empty() ? "" : " at " + calls.place) +
         "\n" + calls.backtrace;
}

/// Under the heap lock.
bool doAllWait() {
  bool allWait = true;
  forEachThread([&](const Thread &thread) {
    allWait = allWait && thread.origin != ThreadOrigin::Foreign && thread.waitsWithoutDeadline &&
              (thread.requests & WakeUp) == 0;
  });
  return allWait;
}

/// Nothing unless each thread waits for another.
std::vector<Thread *> findWaitingThreads() {
  const HeapLock lock;
  if (!doAllWait())
    return {};
  // One may have been waking another meanwhile. That cannot be so while all are stopped.
  stopOthers();
  std::vector<Thread *> threads;
  if (doAllWait())
    forEachThread([&](Thread &thread) { threads.push_back(&thread); });
  std::ranges::sort(threads, {}, [](const Thread *thread) { return numberOf(*thread); });
  return threads;
}

/// Only a thread itself can walk its stack.
std::string askForPlace(Thread &thread) {
  thread.requests |= TellPlace;
  wakeOne(thread.requests);
  pauseFor([&] {
    while ((thread.requests & TellPlace) != 0)
      sched_yield();
  });
  return std::move(thread.place);
}

[[noreturn]] void reportDeadlock(std::span<Thread *const> others, Value who) {
  struct Group {
    std::string firstName;
    std::string wait;
    size_t count;
  };
  std::vector<Group> groups{{nameOf(ownThread()), describeWait(who), 1}};
  std::map<std::string, size_t> positions;
  for (Thread *thread : others) {
    const std::string wait = askForPlace(*thread);
    const auto [position, isNew] = positions.emplace(wait, groups.size());
    if (isNew)
      groups.push_back({nameOf(*thread), wait, 0});
    ++groups[position->second].count;
  }
  std::string message = "deadlock: every thread waits, and none is left to wake another\n";
  for (const auto &[firstName, wait, count] : groups)
    if (!wait.empty())
      message += firstName +
                 (count > 1 ? " and " + std::to_string(count - 1) + " more wait" : " waits") + wait;
  message.pop_back();
  ownThread().waitsWithoutDeadline = false;
  fail(message, FailureKind::Deadlock);
}

void checkForDeadlock(Value who) {
  const std::vector<Thread *> threads = findWaitingThreads();
  if (threads.empty() || (mayBeCalledBack != nullptr && mayBeCalledBack(threads.size())))
    return;
  // A thread of C's may have woken one, and ended, since the first look.
  if (findWaitingThreads() == threads)
    reportDeadlock(std::span(threads).subspan(1), who);
}

/// False if the deadline has come, or a signal.
bool sleepUntilRequest(Deadline deadline) {
  FutexWord &requests = ownThread().requests;
  pauseFor([&] {
    if (spinUntil([&] { return requests != 0; }, spins))
      return;
    requests |= IsAsleep;
    sleepWhileEqual(requests, IsAsleep, deadline);
    requests &= ~uint32_t{IsAsleep};
  });
  return requests != 0;
}

} // namespace

void waitForWakeUp(Deadline deadline, Value who) {
  Thread &thread = ownThread();
  const bool looksForDeadlock = deadline == never && thread.origin == ThreadOrigin::Program;
  thread.waitsWithoutDeadline = deadline == never;
  while ((thread.requests & WakeUp) == 0 && !isAttentionWanted() &&
         (deadline == never || now() < deadline)) {
    eraseDeadValuesIfCollected();
    if (!sleepUntilRequest(looksForDeadlock ? now() + timeBetweenChecks : deadline) &&
        looksForDeadlock && !isAttentionWanted())
      checkForDeadlock(who);
    if ((thread.requests & TellPlace) != 0) {
      thread.place = describeWait(who);
      thread.requests &= ~uint32_t{TellPlace};
    }
  }
  thread.waitsWithoutDeadline = false;
  thread.requests &= ~uint32_t{WakeUp};
}

void wakeUp(Thread &thread) {
  if (thread.requests.fetch_or(WakeUp) == IsAsleep)
    wakeOne(thread.requests);
}

bool isAttentionWanted() { return mustEndNow() || hasSignalCome; }

} // namespace lispc
