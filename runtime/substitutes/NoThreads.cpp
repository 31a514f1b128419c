// Takes the place of glibc's thread functions in a static program that can have no second thread.
//
// The collector names them, and the real ones would bring in the resolver, scanf and strtod. It
// needs them only to start threads, to wait for those, and to find a stack that it was not told of.
// Each is weak, since other functions of glibc may bring in the file that holds the real one.
#include <cerrno>
#include <cstdlib>

namespace lispc {

[[gnu::weak]] int createThread() asm("pthread_create");
[[gnu::weak]] int describeThread() asm("pthread_getattr_np");
[[gnu::weak]] int waitForCondition() asm("pthread_cond_wait");
[[gnu::weak]] int announceCondition() asm("pthread_cond_broadcast");

int createThread() { return ENOSYS; }

int describeThread() { return ENOSYS; }

/// No other thread could end the wait.
int waitForCondition() { std::abort(); }

int announceCondition() { return 0; }

} // namespace lispc
