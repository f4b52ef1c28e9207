// For tests that are tables of small files, with the edges that each holds or why it is refused.
#pragma once

#include <pathproof/formats/read_graph.hpp>
#include <pathproof/formats/testing.hpp>
#include <pathproof/model/errors.hpp>

#include <gmock/gmock.h>

namespace pathproof::detail {

struct Example {
  std::string name;
  std::string content;
  // The edges, or a part of the error.
  std::string expected;
  ReadOptions options;
  // A part of the summary.
  std::string said;
};

class ReadGraph : public FileTest {
 protected:
  void expect_read(const std::vector<Example>& examples) const {
    for (const Example& example : examples) {
      SCOPED_TRACE(example.content.substr(0, 400));
      GraphFile read;
      EXPECT_NO_THROW(read = read_graph(file(example.name, example.content), example.options));
      std::string edges;
      for (const auto& [from, to, weight] : read.graph.edges) {
        edges += (edges.empty() ? "" : " ") + read.names[from] + ">" + read.names[to] + ":" +
                 weight.to_string();
      }
      EXPECT_EQ(edges, example.expected);
      EXPECT_THAT(read.summary, testing::HasSubstr(example.said));
    }
  }

  void expect_refused(const std::vector<Example>& examples) const {
    for (const Example& example : examples) {
      EXPECT_THAT(
          [&] { return read_graph(file(example.name, example.content), example.options).summary; },
          testing::ThrowsMessage<InputError>(testing::AllOf(testing::HasSubstr(path(example.name)),
                                                            testing::HasSubstr(example.expected))))
          << example.content.substr(0, 200);
    }
  }
};

}  // namespace pathproof::detail
