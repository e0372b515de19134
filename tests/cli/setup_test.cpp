#include "tests/cli/program.h"

namespace levelsmith::testing {

class SetUpScript : public Program {
 protected:
  Outcome call(const std::string& function) const {
    return shell("bash -euc 'source " LEVELSMITH_SOURCE "/scripts/setup.sh; " + function + "'");
  }
};

TEST_F(SetUpScript, RefusesAReleaseThatLacksThePackages) {
  for (const auto& [release, code] : {std::pair{"ID=ubuntu\nVERSION_ID=\"22.04\"", 2},
                                      {"ID=debian\nVERSION_ID=\"11\"", 2},
                                      {"ID=ubuntu\nVERSION_ID=\"24.04\"", 0},
                                      {"ID=debian\nVERSION_ID=\"13\"", 0},
                                      {"ID=debian", 0},
                                      {"ID=alpine\nVERSION_ID=3.20", 0}}) {
    write("os-release", release);
    const Outcome outcome = call("refuse_old_release ./os-release");
    EXPECT_EQ(outcome.code, code) << release;
    EXPECT_EQ(outcome.err.find("Debian 12 or Ubuntu 24.04") != std::string::npos, code == 2) << release;
  }
}

TEST_F(SetUpScript, PassesOverABrowserThatIsOnlyAStub) {
  write("chromium-browser", "#!/bin/sh\necho requires the chromium snap >&2; exit 1\n");
  EXPECT_EQ(call("chmod +x chromium-browser; PATH=$PWD find_browser").code, 1);
  write("google-chrome", "#!/bin/sh\necho Google Chrome\n");
  EXPECT_TRUE(call("chmod +x google-chrome; PATH=$PWD find_browser").out.ends_with("/google-chrome\n"));
}

}  // namespace levelsmith::testing
