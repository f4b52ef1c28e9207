// For the tests of a user's paper: runs its program in this process.
#pragma once

#include <pathproof/cli/run_paper.hpp>
#include <pathproof/cli/tests/claims_testing.hpp>

namespace pathproof::detail {

class OwnPaper : public Claims {
 protected:
  static CommandOutcome run_on(Paper paper, const Arguments& arguments) {
    std::vector<const char*> words{"./mine"};
    for (const std::string& argument : arguments) words.push_back(argument.c_str());
    testing::internal::CaptureStdout();
    testing::internal::CaptureStderr();
    const int exit = run_paper(static_cast<int>(words.size()), words.data(), std::move(paper));
    return {exit, testing::internal::GetCapturedStdout(), testing::internal::GetCapturedStderr()};
  }

  // Returns what it printed, on one line, and leaves its results in result.json.
  std::string outcome_of(Paper paper, const Arguments& arguments, int exit) {
    Arguments more{"--json", path("result.json")};
    if (arguments.front() != "count" && arguments.front() != "replay")
      more = plus(more, {"--out", path("out")});
    last = run_on(std::move(paper), plus(arguments, more));
    EXPECT_EQ(last.exit, exit) << last.out << last.err;
    return on_one_line(last.out + last.err);
  }
};

}  // namespace pathproof::detail
