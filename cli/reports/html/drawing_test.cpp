// Awkward pictures. browser_test.py reads whole pages.
#include <pathproof/cli/reports/html/drawing.hpp>
#include <pathproof/cli/reports/html/layout.hpp>
#include <pathproof/cli/reports/html/plot.hpp>
#include <pathproof/model/random.hpp>

#include <gmock/gmock.h>

namespace pathproof::detail {
namespace {

using testing::HasSubstr;
using testing::Not;

std::size_t occurrences(const Picture& picture, std::string_view text) {
  const std::string& source = picture.shapes.source;
  std::size_t count = 0;
  for (auto at = source.find(text); at != std::string::npos; at = source.find(text, at + 1))
    ++count;
  return count;
}

TEST(Markup, EscapesAllThatIsNotMarkup) {
  EXPECT_EQ(markup("<p>{}{}</p>", "<'é\x01\xff&", Markup{"<br>"}).source,
            "<p>&#60;&#39;é\\x01\\xff&#38;<br></p>");
}

TEST(Layout, KeepsVerticesApart) {
  Random random(1);
  for (std::size_t n = 1; n <= 14; ++n) {
    std::vector<Link> links(random.below(2 * n));
    for (Link& link : links) link = {random.below(n), random.below(n)};
    const std::vector<Spot> spots = lay_out(n, links);
    for (std::size_t a = 0; a < n; ++a) {
      for (std::size_t b = 0; b < a; ++b) EXPECT_GT(std::abs(spots[a] - spots[b]), 0.45) << n;
    }
  }
}

TEST(Drawing, ShowsLoopsParallelEdgesAndTheProtocolsNumbers) {
  const Case input{{3, {{0, 0, Exact(7)}, {0, 1, Exact(8)}, {0, 1, Exact(9)}, {1, 0, Exact(6)}}}};
  const Picture picture = draw_graph(input, std::array<Vertex, 2>{2, 99}, 1);
  EXPECT_EQ(occurrences(picture, " edge'"), 4);
  EXPECT_EQ(occurrences(picture, " marked'"), 1);
  EXPECT_EQ(picture.description,
            "The source has a double ring. The vertices to look at are filled in: 3.");
}

TEST(Drawing, SaysWhatItLeavesOutOfALargeGraph) {
  Case path{{5000, {}}, true};
  for (Vertex v = 1; v < 5000; ++v) path.graph.edges.push_back({v - 1, v, Exact(1)});
  const Picture picture = draw_graph(path, std::array<Vertex, 1>{4000});
  EXPECT_THAT(picture.description, HasSubstr("14 of 5,000 vertices and 12 of 4,999 edges"));
  EXPECT_THAT(picture.shapes.source, HasSubstr(">4001<"));
}

TEST(Plot, SurvivesFlatAndEndlessFigures) {
  for (const Point& point : {Point{"zero", 0, 0, 0}, Point{"wide", 8, 1, 2, -HUGE_VAL, HUGE_VAL}}) {
    const Picture picture = plot({&point, 1}, "", "size");
    EXPECT_EQ(occurrences(picture, "class='solid c0'"), 1);
    EXPECT_THAT(picture.shapes.source, Not(testing::ContainsRegex("nan|inf")));
  }
}

}  // namespace
}  // namespace pathproof::detail
