// Starting a program, and the primitives on it once it runs. `posix_spawn` copies no memory, and is
// safe beside other threads.
#include "runtime/core/Objects.h"
#include "runtime/io/Descriptors.h"
#include "runtime/io/FileNames.h"
#include "runtime/posix/Child.h"
#include "runtime/primitives/Functions.h"

#include <csignal>
#include <cstring>
#include <fcntl.h>
#include <spawn.h>
#include <unistd.h>

namespace lispc::primitives {
namespace {

constexpr int streamCount = 3;

/// An array of C strings that ends in null.
HeapVector<char *> toCStrings(Value who, Value strings) {
  HeapVector<char *> pointers;
  for (const Value string : ListElements(strings))
    pointers.push_back(const_cast<char *>(toCString(symbolName(who), string)));
  pointers.push_back(nullptr);
  return pointers;
}

/// Leaves nothing in the port's buffer, since the child goes on at its descriptor.
void prepareToShare(std::string_view who, Value stream, bool isInput) {
  const Locked locked(lockOf(stream));
  Port &port = stream.as<Port>();
  if (!loadShared(port.isOpen) || port.descriptor == Port::inMemory)
    raiseWrongType(who, "an open port on a file, a pipe or a socket", stream);
  if (!port.isInput())
    flushPort(who, port);
  else if (!giveBackUnread(port) && isInput)
    raiseError(who, "the program would miss input that this port has read ahead:", {stream});
}

/// What the new process does before it executes the program. It raises no error.
class Preparations {
public:
  Preparations() {
    posix_spawn_file_actions_init(&actions);
    posix_spawnattr_init(&attributes);
    sigset_t signals;
    sigemptyset(&signals);
    posix_spawnattr_setsigmask(&attributes, &signals);
    sigaddset(&signals, SIGPIPE);
    posix_spawnattr_setsigdefault(&attributes, &signals);
    posix_spawnattr_setflags(&attributes, POSIX_SPAWN_SETSIGMASK | POSIX_SPAWN_SETSIGDEF);
  }

  Preparations(const Preparations &) = delete;

  ~Preparations() {
    posix_spawn_file_actions_destroy(&actions);
    posix_spawnattr_destroy(&attributes);
    for (int stream = 0; stream < streamCount; ++stream) {
      close(childEnds[stream]);
      close(ownEnds[stream]);
    }
  }

  /// False if that fails, with the cause in errno.
  bool connect(int stream, Value choice) {
    if (!isTrue(choice))
      return true;
    if (choice == intern("output"))
      return posix_spawn_file_actions_adddup2(&actions, STDOUT_FILENO, stream) == 0;
    childEnds[stream] = makeDescriptor([&] { return openChildEnd(stream, choice); });
    return childEnds[stream] >= 0 &&
           posix_spawn_file_actions_adddup2(&actions, childEnds[stream], stream) == 0;
  }

  posix_spawn_file_actions_t actions{};
  posix_spawnattr_t attributes{};
  int ownEnds[streamCount] = {-1, -1, -1};

private:
  /// A port's descriptor is copied, since it may be a standard one that another stream replaces.
  int openChildEnd(int stream, Value choice) {
    if (choice.is<Port>()) {
      const Port &port = standInFor(choice).as<Port>();
      return port.device != nullptr ? port.device->handOver()
                                    : fcntl(port.descriptor, F_DUPFD_CLOEXEC, streamCount);
    }
    if (choice == intern("null"))
      return open("/dev/null", O_RDWR | O_CLOEXEC);
    int ends[2];
    if (pipe2(ends, O_CLOEXEC) != 0)
      return -1;
    const int childEnd = stream == STDIN_FILENO ? 0 : 1;
    ownEnds[stream] = ends[1 - childEnd];
    return ends[childEnd];
  }

  int childEnds[streamCount] = {-1, -1, -1};
};

struct Launch {
  HeapVector<char *> arguments;
  HeapVector<char *> environment;
  const char *folder;
  Value streams;
  Deadline deadline;
};

/// Null if that fails, with the cause in `cause`.
Child *start(const Launch &launch, int &cause) {
  Preparations preparations;
  int stream = 0;
  for (const Value choice : ListElements(launch.streams))
    if (!preparations.connect(stream++, choice)) {
      cause = errno;
      return nullptr;
    }
  if (launch.folder != nullptr)
    posix_spawn_file_actions_addchdir_np(&preparations.actions, launch.folder);
  pid_t number = 0;
  cause = whilePaused([&] {
    return posix_spawnp(&number, launch.arguments[0], &preparations.actions,
                        &preparations.attributes, launch.arguments.data(),
                        launch.environment.data());
  });
  if (cause != 0)
    return nullptr;
  auto *child = create<Child>(number, launch.arguments[0], launch.deadline);
  for (stream = 0; stream < streamCount; ++stream)
    if (preparations.ownEnds[stream] >= 0)
      child->addPipe(stream, std::exchange(preparations.ownEnds[stream], -1));
  for (const Value choice : ListElements(launch.streams))
    if (choice.is<Port>())
      child->joinOwnerOf(choice.as<Port>());
  return child;
}

Child &childOf(Value handle) { return Handle<Child>::targetOf(handle); }

} // namespace

Value spawn(Value who, Value arguments, Value streams, Value folder, Value environment,
            Value timeout) {
  const Launch launch{toCStrings(who, arguments), toCStrings(who, environment),
                      isTrue(folder) ? toFileName(symbolName(who), folder) : nullptr, streams,
                      deadlineAfter(timeout)};
  for (const Value stream : ListElements(streams))
    if (stream.is<Port>())
      prepareToShare(symbolName(who), stream, stream == car(streams));
  int cause = 0;
  Child *child = start(launch, cause);
  if (child == nullptr)
    raiseFileError(symbolName(who), cause, car(arguments));
  return Handle<Child>::to(*child);
}

Value childNumber(Value child) { return fixnum(childOf(child).status.number); }

Value childPort(Value child, Value stream) {
  const Port *port = childOf(child).portOf(static_cast<int>(toIndex(stream)));
  return port != nullptr ? Value::of(port) : falseValue;
}

Value awaitChild(Value who, Value child, Value timeout) {
  const std::optional<int> status = childOf(child).await(symbolName(who), deadlineAfter(timeout));
  return status ? fixnum(*status) : falseValue;
}

Value signalChild(Value who, Value child, Value signal) {
  const int cause = childOf(child).status.signal(static_cast<int>(toIndex(signal))) ? 0 : errno;
  if (cause != 0)
    raiseSystemError(symbolName(who), cause, makeList({childNumber(child)}));
  return unspecified;
}

Value signalProcess(Value who, Value number, Value signal) {
  if (const int cause = kill(toIndex(number), toIndex(signal)) == 0 ? 0 : errno; cause != 0)
    raiseSystemError(symbolName(who), cause, makeList({number}));
  return unspecified;
}

Value signalName(Value signal) {
  const char *name = sigabbrev_np(static_cast<int>(toIndex(signal)));
  return name != nullptr ? makeString(name) : falseValue;
}

} // namespace lispc::primitives
