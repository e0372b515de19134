#include <gtest/gtest.h>

#include <atomic>
#include <cmath>
#include <stdexcept>

#include "support/portable_math.h"
#include "support/random.h"
#include "support/system/thread.h"
#include "support/text.h"

namespace levelsmith {

TEST(PortableMath, AgreesWithTheSystemsToTheLastDigits) {
  Random random(1);
  for (int i = 0; i < 100'000; ++i) {
    const double power = (random.fraction() - 0.5) * (i % 2 == 0 ? 1400 : 4);
    const double x = std::exp(power);
    ASSERT_DOUBLE_EQ(portable::exp(power), x);
    ASSERT_DOUBLE_EQ(portable::log(x), std::log(x));
    ASSERT_DOUBLE_EQ(portable::log1p(x), std::log1p(x));
  }
  EXPECT_NEAR(portable::pow(7, 2.5), std::pow(7, 2.5), 1e-12);
}

TEST(PortableMath, IsExactWhereThatMatters) {
  EXPECT_EQ(portable::log(1), 0);
  EXPECT_EQ(portable::log1p(0), 0);
  EXPECT_EQ(portable::exp(0), 1);
  EXPECT_EQ(portable::pow(1, -0.3), 1);
  EXPECT_EQ(portable::pow(0, 0.5), 0);
  EXPECT_EQ(portable::log(0), -HUGE_VAL);
  EXPECT_EQ(portable::exp(-1e300), 0);
}

TEST(RealNumbers, AreReadAlikeByEveryLibrary) {
  EXPECT_EQ(parse_number<double>("-1.5e2"), -150);
  EXPECT_EQ(parse_number<double>(".5"), 0.5);
  for (const char* text : {"", " 1", "1 ", "+1", "0x10", "1,5", "1e999", "1e-999", "e"})
    EXPECT_EQ(parse_number<double>(text), std::nullopt) << text;
}

TEST(Threads, AllEndBeforeAnExceptionGoesOn) {
  std::atomic<int> begun = 0;
  const auto serve = [&] {
    if (++begun == 2) throw std::range_error("the second");
  };
  EXPECT_THROW(run_on_threads(4, serve), std::range_error);
  EXPECT_EQ(begun, 4);
}

}  // namespace levelsmith
