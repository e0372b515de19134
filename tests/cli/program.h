#pragma once

#include <sys/wait.h>

#include <cstdlib>
#include <nlohmann/json.hpp>
#include <set>

#include "support/text.h"
#include "tests/helpers/expect.h"
#include "tests/helpers/scratch.h"

namespace levelsmith::testing {

using Json = nlohmann::json;

struct Outcome {
  int code;
  std::string out;
  std::string err;

  std::vector<Json> lines() const {
    std::vector<Json> objects;
    for (const std::string_view line : split(out, '\n')) {
      if (!line.empty()) objects.push_back(Json::parse(line));
    }
    return objects;
  }
};

// Runs the real program in a folder of its own.
class Program : public ::testing::Test, protected Scratch {
 protected:
  // `$LEVELSMITH` is the program.
  Outcome shell(const std::string& script) const {
    const Scratch streams;
    const std::string command =
        "cd '" + path("") + "' && export LEVELSMITH_CACHE=.cache LEVELSMITH='" LEVELSMITH_PROGRAM "' && { " +
        script + "\n} >" + streams.path("out") + " 2>" + streams.path("err");
    const int status = std::system(command.c_str());  // NOLINT(concurrency-mt-unsafe): tests have one thread
    return {WEXITSTATUS(status), streams.read("out"), streams.read("err")};
  }
  Outcome run(const std::string& arguments) const { return shell("\"$LEVELSMITH\" " + arguments); }

  void write_board(const std::string& name, const std::string& board) const {
    write(name, join(rows_of(board), "\n") + "\n");
  }

  std::set<Json> boards_in(const std::string& file) const {
    std::set<Json> boards;
    const Outcome verified = run("verify --json " + file);
    EXPECT_EQ(verified.code, 0) << verified.err;
    for (const Json& level : verified.lines()) boards.insert(level["board"]);
    return boards;
  }

  void expect_refusal(const std::string& arguments, const std::string& message) const {
    const Outcome outcome = run(arguments);
    EXPECT_EQ(outcome.code, 2) << arguments;
    EXPECT_CONTAINS(outcome.err, message);
  }
};

}  // namespace levelsmith::testing
