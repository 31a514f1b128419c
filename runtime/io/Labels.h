// Finds the objects that need a datum label, such as #0=, when a value is printed.
#pragma once

#include "runtime/collections/Table.h"
#include "runtime/io/Printer.h"

namespace lispc {

/// Whether its type belongs to the library, such as %promise. Its fields are then not printed.
bool isPrivate(const Record &record);

/// A table whose keys are those objects, each with the value #f, or null if the mode or a quick
/// look shows that there are none. A cycle that starts beyond `limit` objects may be missed.
Table *findObjectsToLabel(Value root, PrintMode mode, size_t limit);

} // namespace lispc
