// Running a function on another stack.
#pragma once

namespace lispc::targets {

void callOnStack(const void *argument, void (*function)(const void *),
                 char *top) asm("lispc_call_on_stack");

} // namespace lispc::targets
