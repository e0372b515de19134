// Prints a new level, and then checks the levels of any files that it is given.

#include <levelsmith/levelsmith.h>

#include <iostream>

namespace ls = levelsmith::api;

int main(int argc, char** argv) {
  try {
    ls::Request request;
    request.seed = 7;
    request.pieces["boxes"] = 3;
    request.grades = {"medium"};
    for (const auto& [level, verdict] : ls::generate(request)) {
      for (const std::string& row : level.board) std::cout << row << '\n';
      std::cout << verdict.grade << ", " << verdict.pushes << " pushes: " << verdict.solution << '\n';
    }

    for (int i = 1; i < argc; ++i) {
      for (const ls::Level& level : ls::read(argv[i])) {
        const ls::Verdict verdict = ls::verify(level);
        std::cout << level.title << ": "
                  << (verdict.status == ls::Status::kSolvable ? "solvable" : verdict.reason) << '\n';
      }
    }
  } catch (const ls::Error& error) {
    std::cerr << error.what() << '\n';
    return 2;
  }
}
