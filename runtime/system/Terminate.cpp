// What a static executable says of a C++ exception that nobody catches. The C++ library's own
// report would bring its demangler, 40 KB, into every program.
#include <cstdio>
#include <cstdlib>
#include <cxxabi.h>
#include <exception>
#include <typeinfo>

// NOLINTNEXTLINE(bugprone-reserved-identifier): the name is the library's.
[[gnu::weak]] void __gnu_cxx::__verbose_terminate_handler() {
  const std::type_info *type = abi::__cxa_current_exception_type();
  if (type == nullptr) {
    std::fputs("error: std::terminate was called\n", stderr);
    std::abort();
  }
  std::fprintf(stderr, "error: a C++ exception of type %s was not caught\n", type->name());
  try {
    throw;
  } catch (const std::exception &exception) {
    std::fprintf(stderr, "  %s\n", exception.what());
  } catch (...) { // NOLINT(bugprone-empty-catch): it has no message.
  }
  std::abort();
}
