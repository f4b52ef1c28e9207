// For the tests of the commands that write results as JSON.
#pragma once

#include <pathproof/cli/tests/testing.hpp>

#include <gmock/gmock.h>
#include <nlohmann/json.hpp>

#include <sstream>

namespace pathproof::detail {

using Document = nlohmann::json;
using Arguments = std::vector<std::string>;
using testing::HasSubstr;
using testing::Not;

[[nodiscard]] inline Arguments plus(Arguments arguments, const Arguments& more) {
  arguments.insert(arguments.end(), more.begin(), more.end());
  return arguments;
}

[[nodiscard]] inline std::string on_one_line(const std::string& lines) {
  std::istringstream words(lines);
  std::string text;
  for (std::string word; words >> word;) text += word + " ";
  return text;
}

class Claims : public CommandTest {
 protected:
  // Runs the command with --json NAME, and returns what it wrote.
  Document results_of(Arguments arguments, const std::string& name = "result.json", int exit = 0) {
    arguments.insert(arguments.end(), {"--out", path("out"), "--json", path(name)});
    last = run(arguments);
    EXPECT_EQ(last.exit, exit) << last.out << last.err;
    return stored(name);
  }

  static void expect_refusal(const Arguments& arguments, const std::string& cause) {
    const CommandOutcome outcome = run(arguments);
    EXPECT_EQ(outcome.exit, 2) << cause;
    EXPECT_THAT(outcome.err, HasSubstr(cause));
  }

  // Runs the command, and returns its text on the terminal, as JUnit and as a page, without the
  // terminal's line breaks.
  std::vector<std::string> renderings_of(const Arguments& command, int exit = 0) {
    last = run(plus(command, {"--json", path("result.json"), "--junit", path("r.xml"), "--html",
                              path("r.html")}));
    EXPECT_EQ(last.exit, exit) << last.out << last.err;
    return {on_one_line(last.out), content_of(path("r.xml")), content_of(path("r.html"))};
  }

  [[nodiscard]] Document stored(const std::string& name = "result.json") const {
    return Document::parse(content_of(path(name)));
  }

  CommandOutcome last;
};

}  // namespace pathproof::detail
