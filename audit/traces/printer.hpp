// A paper's own solvers, printing their traces as any other program would.
#pragma once

#include <pathproof/audit/paper.hpp>
#include <pathproof/model/text/text.hpp>

namespace pathproof::detail {

// The base of an observer that prints its events.
class Printer {
 public:
  Printer(const Graph<TestWeight>& input, const TraceSink& sink) : input_(input), sink_(sink) {}

 protected:
  void print(std::string_view name, const auto&... fields) {
    line_ = name;
    (add(fields), ...);
    sink_(line_ += '\n');
  }

  void print_if_transformed(const Graph<TestWeight>& graph, Vertex source) {
    if (&graph == &input_) return;
    print("@graph", graph.vertex_count(), source);
    for (Vertex u = 0; u < graph.vertex_count(); ++u) {
      for (const Arc<TestWeight>& arc : graph.out(u)) print("@edge", u, arc);
    }
  }

 private:
  void add(const std::string& word) { (line_ += ' ') += word; }
  void add(std::uint32_t number) { add(std::to_string(number)); }
  void add(const TestWeight& weight) { add(weight_text(weight)); }
  void add(const Arc<TestWeight>& arc) {
    add(arc.to);
    add(arc.weight);
  }
  template <class Item>
  void add(std::span<const Item> items) {
    for (const Item& item : items) add(item);
  }

  const Graph<TestWeight>& input_;
  const TraceSink& sink_;
  std::string line_;
};

}  // namespace pathproof::detail
