// What a program puts right in its process before any Lisp code runs.
#pragma once

namespace lispc {

/// A standard descriptor that is closed would go to the next file that is opened, and output meant
/// for it would land there. This fills each with one on which reading and writing still fail.
void reserveStandardDescriptors();

/// Sets the name that `ps` shows to that of a file.
void nameProcessAfter(const char *path);

/// `lispc run` starts a program by the number of a descriptor, which is no name for it.
void renameIfRunFromMemory(const char *path);

/// A static program that loads one of glibc's name service modules crashes. This keeps it to those
/// that are built in: the files in /etc, and DNS.
void useBuiltInNameServices();

} // namespace lispc
