#pragma once

#include <initializer_list>

namespace levelsmith::core {

// How a call went. The numbers are the program's exit codes.
enum class Outcome { kYes = 0, kNo = 1, kUnusable = 2, kUndecided = 3 };

// Unusable outweighs no, which outweighs undecided.
constexpr Outcome worse_of(Outcome first, Outcome second) {
  for (const Outcome code : {Outcome::kUnusable, Outcome::kNo, Outcome::kUndecided}) {
    if (first == code || second == code) return code;
  }
  return Outcome::kYes;
}

}  // namespace levelsmith::core
