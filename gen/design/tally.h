#pragma once

#include <cstdint>
#include <map>
#include <string>
#include <string_view>

namespace levelsmith {

// The causes of rejection that --optimal auto removes.
constexpr std::string_view kUnprovedCause = "too large to prove optimal";
constexpr std::string_view kUngradedCause = "too large to grade";

// What a run tried, and why candidates fell.
struct Tally {
  std::int64_t layouts = 0;     // Models of the formula that were searched for a start.
  std::int64_t candidates = 0;  // Lineages given up, and levels sent to the verifier.
  std::map<std::string, std::int64_t, std::less<>> rejections;

  void reject(std::string_view cause) { ++rejections[std::string(cause)]; }

  Tally& operator+=(const Tally& other) {
    layouts += other.layouts;
    candidates += other.candidates;
    for (const auto& [cause, count] : other.rejections) rejections[cause] += count;
    return *this;
  }
};

}  // namespace levelsmith
