// What AddressSanitizer must know about a process with a collector and a stack of its own.

/// Collected objects run no destructors, so what they hold from malloc would count as leaked.
/// Undefined behaviour traps, and handle_sigill turns that into a report with a backtrace.
extern "C" [[gnu::visibility("default")]] const char *__asan_default_options() {
  return "detect_leaks=0:detect_stack_use_after_return=0:allocator_may_return_null=1:"
         "handle_sigill=1:handle_abort=1:exitcode=99";
}

/// The original clears the poison of the thread's stack, and warns when it runs on another one.
/// No frame has any poison.
extern "C" void __wrap___asan_handle_no_return() {}
