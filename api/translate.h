#pragma once

#include "api/include/levelsmith/levelsmith.h"
#include "support/error.h"
#include "verify/engine.h"

// Between the installed header's types and the core's.
namespace levelsmith::api {

// The core's own errors are no part of the promise.
template <class Work>
auto with_public_errors(Work work) {
  try {
    return work();
  } catch (const InputError& error) {
    throw Error(error.what());
  }
}

inline std::size_t bytes_in(const Limits& limits) {
  if (limits.megabytes <= 0 || limits.megabytes > 1 << 30) throw Error("megabytes is not from 1 to 2^30");
  if (!(limits.seconds.value_or(1) > 0)) throw Error("seconds is not above 0");
  return static_cast<std::size_t>(limits.megabytes) << 20;
}

inline Status public_status(levelsmith::Status status) {
  if (status == levelsmith::Status::kSolvable) return Status::kSolvable;
  if (status == levelsmith::Status::kUnsolvable) return Status::kUnsolvable;
  return status == levelsmith::Status::kInvalid ? Status::kInvalid : Status::kUnknown;
}

}  // namespace levelsmith::api
