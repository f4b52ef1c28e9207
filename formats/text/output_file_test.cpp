#include <pathproof/formats/testing.hpp>

namespace pathproof::detail {
namespace {

using OutputFile = FileTest;

TEST_F(OutputFile, ADraftOfAnotherHostIsLeftAlone) {
  const std::string theirs = path(".pathproof-" + std::to_string(getpid()) + "-0.tmp");
  std::filesystem::create_directories(path(""));
  std::ofstream(theirs) << "theirs";
  EXPECT_EQ(content_of(file("ours", "ours")), "ours");
  EXPECT_EQ(content_of(theirs), "theirs");
}

}  // namespace
}  // namespace pathproof::detail
