#include "search/shared_memory.h"

#include <gtest/gtest.h>

#include <thread>

namespace levelsmith::testing {

// The seconds that each try is given, of work that runs out of memory after `pause`.
std::vector<double> seconds_of_tries(double seconds, std::chrono::milliseconds pause, bool has_company) {
  struct Result {
    std::optional<Limit> limit;
  };
  SharedMemory memory(100);
  std::vector<double> given;
  memory.run(seconds, [&](const Budget& budget) {
    given.push_back(budget.seconds_left().value());
    if (given.size() > 1) return Result{};
    if (has_company)
      std::thread([&] { memory.run(std::nullopt, [](const Budget&) { return Result{}; }); }).join();
    std::this_thread::sleep_for(pause);
    return Result{Limit::kMemory};
  });
  return given;
}

TEST(SharedMemory, RepeatsWhatRanOutInCompanyInTheTimeThatIsLeft) {
  const std::vector<double> given = seconds_of_tries(1000, std::chrono::milliseconds(50), true);
  ASSERT_EQ(given.size(), 2U);
  EXPECT_LE(given[1], 1000 - 0.05);
}

TEST(SharedMemory, DoesNotRepeatWhatRanOutAlone) {
  EXPECT_EQ(seconds_of_tries(1000, {}, false).size(), 1U);
}

TEST(SharedMemory, DoesNotRepeatWithTooLittleTimeToGetFurther) {
  EXPECT_EQ(seconds_of_tries(0.03, std::chrono::milliseconds(20), true).size(), 1U);
}

}  // namespace levelsmith::testing
