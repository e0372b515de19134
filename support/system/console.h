#pragma once

#include <atomic>
#include <cstdint>
#include <string>
#include <string_view>

// The process and its standard streams. Only a program changes its signals; a library leaves them to its
// host.
namespace levelsmith {

// Set by the first Ctrl-C or SIGTERM after catch_interrupts(). A second one ends the process.
const std::atomic<bool>& interrupt_flag();
void catch_interrupts();

// Makes a closed pipe or an overlong file an error of the write, in place of the end of the process.
void survive_failed_writes();

// Removes the environment variables whose names start so. Call it before any thread starts.
void drop_variables(std::string_view prefix);

bool standard_error_is_terminal();

// Whether writing to `output` would destroy `input`. "-" is standard output or input.
bool would_overwrite(const std::string& output, const std::string& input);

// A forked child has another.
std::int64_t process_id();

}  // namespace levelsmith
