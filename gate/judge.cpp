#include <pathproof/formats/text/number_reader.hpp>
#include <pathproof/formats/text/words.hpp>
#include <pathproof/gate/judge.hpp>
#include <pathproof/gate/protocol/protocol.hpp>
#include <pathproof/gate/tree_check.hpp>
#include <pathproof/model/text/named.hpp>
#include <pathproof/oracles/certificate.hpp>
#include <pathproof/oracles/tolerance.hpp>

#include <fmt/core.h>

#include <cstring>
#include <utility>

namespace pathproof::detail {
namespace {

using enum FailureKind;

struct NamedKind {
  std::string_view name;
  FailureKind kind;
};

// In the order of FailureKind.
constexpr auto kinds = std::to_array<NamedKind>({{"wrong-distance", wrong_distance},
                                                 {"wrong-path", wrong_path},
                                                 {"bad-output", bad_output},
                                                 {"crash", crash},
                                                 {"timeout", timeout},
                                                 {"memory", memory},
                                                 {"broken-lemma", broken_lemma},
                                                 {"missing-trace", missing_trace}});

ProgramFault fault(FailureKind kind, std::string text, std::vector<Vertex> marked = {}) {
  return {kind, {{{"but", std::move(text)}}, std::move(marked)}};
}

std::string shown(std::string_view word) { return word.empty() ? "" : excerpt(word, 2).front(); }

class Judge {
 public:
  Judge(const Contract& contract, const Case& input, std::string_view output)
      : contract_(contract),
        input_(input),
        graph_(sent_graph(input)),
        rest_(output),
        infinity_(contract.infinity) {}

  std::optional<ProgramFault> distances_and_parents() {
    const Vertex n = graph_.vertex_count();
    ShortestPaths<Exact> given{Distances<Exact>(n), std::vector<Vertex>(contract_.parents ? n : 0)};
    std::vector<std::string_view> words;
    words.reserve(n + given.parent.size());
    for (std::string_view word = take_token(rest_); !word.empty(); word = take_token(rest_)) {
      const std::size_t place = words.size();
      std::optional<Exact> surplus;
      if (place >= n && place - n < given.parent.size()) {
        if (!read_parent(word, given.parent[place - n])) {
          return fault(
              bad_output,
              fmt::format(
                  "as the parent of vertex {} it printed '{}', which is neither a vertex nor -1",
                  place - n + contract_.first_vertex(), shown(word)));
        }
      } else if (!read_distance(word, place < n ? given.distance[place] : surplus)) {
        return fault(bad_output, fmt::format("it printed '{}', which is no distance", shown(word)));
      }
      words.push_back(word);
    }
    if (words.size() != n + given.parent.size()) {
      return fault(
          bad_output,
          fmt::format("it printed {} for {}{}",
                      quantity(words.size(), contract_.parents ? "number" : "distance"),
                      quantity(n, "vertex", "vertices"),
                      contract_.parents ? ", where each needs a distance and a parent" : ""));
    }
    if (auto found = distance_fault(given.distance, words)) return found;
    return contract_.parents ? parent_fault(given) : std::nullopt;
  }

  std::optional<ProgramFault> path() {
    const std::string_view word = take_token(rest_);
    std::optional<Exact> given;
    std::vector<Vertex> ends;
    if (!read_distance(word, given) || (given && !read_edges(ends)) || !take_token(rest_).empty()) {
      return fault(bad_output,
                   fmt::format("its output is not {}", named(contract_.protocol).prints));
    }
    const Vertex target = input_.target.value();
    const auto tree = least_tuple_tree(graph_, input_.source);
    if (given != tree.distance[target]) return mismatch(tree, target, word, given);
    std::optional<ProgramFault> found = given ? walk(ends, *given) : std::nullopt;
    if (found) found->explanation.lines.push_back({"and", truth_text(tree, target)});
    return found;
  }

 private:
  bool read_distance(std::string_view word, std::optional<Exact>& distance) const {
    if (means_unreachable(word) || (infinity_ && infinity_->matches(word))) return true;
    try {
      distance = Exact::parse(word);
    } catch (const std::invalid_argument&) {
      return false;
    }
    if (infinity_ && infinity_->matches(*distance)) distance.reset();
    return true;
  }

  [[nodiscard]] std::optional<ProgramFault> distance_fault(
      const Distances<Exact>& given, const std::vector<std::string_view>& words) const {
    if (!contract_.decimal && !check_distances(graph_, input_.source, given)) return std::nullopt;

    const auto tree = least_tuple_tree(graph_, input_.source);
    const std::vector<Vertex> wrong = wrong_vertices(given, tree, contract_.tolerance);
    if (wrong.empty()) return std::nullopt;
    ProgramFault found = mismatch(tree, wrong[0], words[wrong[0]], given[wrong[0]]);
    if (wrong.size() > 1) {
      found.explanation.lines.push_back(
          {"and", quantity(wrong.size() - 1, "more distance is", "more distances are") + " wrong"});
    }
    return found;
  }

  [[nodiscard]] std::optional<ProgramFault> parent_fault(const ShortestPaths<Exact>& given) const {
    if (!contract_.decimal && !check_parents(graph_, input_.source, given)) return std::nullopt;
    const auto truth = least_tuple_tree(graph_, input_.source);
    const VertexNames names(contract_.first_vertex(), graph_.vertex_count());
    const auto found =
        TreeCheck(graph_, truth, names, given.parent).first_fault(contract_.tolerance);
    if (!found) return std::nullopt;
    return ProgramFault{
        wrong_path,
        {{{"step", fmt::format("the distances are right, and at vertex {} the answer {}",
                               names.shown(found->vertex), found->claim)},
          {"but", found->proof}},
         {found->vertex}}};
  }

  bool read_parent(std::string_view word, Vertex& parent) const {
    parent = no_vertex;
    if (word == "-1") return true;
    const auto number = whole_number(word);
    const Vertex first = contract_.first_vertex();
    if (!number || std::cmp_less(*number, first) ||
        std::cmp_greater_equal(*number - first, graph_.vertex_count())) {
      return false;
    }
    parent = static_cast<Vertex>(*number - first);
    return true;
  }

  [[nodiscard]] std::string truth_text(const LeastTupleTree<Exact>& tree, Vertex vertex) const {
    if (!tree.distance[vertex]) return "no path from the source reaches it";
    if (vertex == input_.source) return "it is the source, so its distance is 0";
    std::vector<Vertex> path = tree.path_to(vertex);
    for (Vertex& step : path) step += contract_.first_vertex();
    return fmt::format("the true distance is {}, by {}", weight_text(tree.distance[vertex]),
                       path_text(path));
  }

  [[nodiscard]] ProgramFault mismatch(const LeastTupleTree<Exact>& tree, Vertex vertex,
                                      std::string_view word,
                                      const std::optional<Exact>& given) const {
    Explanation explanation{{{"step", fmt::format("for vertex {} it printed {}",
                                                  vertex + contract_.first_vertex(), shown(word))},
                             {"but", truth_text(tree, vertex)}},
                            {vertex}};
    const std::optional<Exact>& truth = tree.distance[vertex];
    const bool has_point = word.find_first_of(".eE") != std::string_view::npos;
    if ((contract_.decimal || has_point) && is_within(given, truth, Exact(1, 100'000))) {
      explanation.lines.push_back(
          {"and", fmt::format("the relative error is {:.1e}, so see that all digits are printed",
                              std::abs(((*given - *truth) / *truth).to_double()))});
    }
    if (!truth && given && !contract_.asks_for_path() && Exact(999'999) < *given) {
      explanation.lines.push_back(
          {"and", fmt::format("if that stands for infinity, give --infinity {}", shown(word))});
    }
    return {wrong_distance, std::move(explanation)};
  }

  bool read_count(Vertex& number) {
    const auto count = whole_number(take_token(rest_));
    if (!count || !std::in_range<Vertex>(*count)) return false;
    number = static_cast<Vertex>(*count);
    return true;
  }

  bool read_edges(std::vector<Vertex>& ends) {
    Vertex hops = 0;
    if (!read_count(hops)) return false;
    while (ends.size() < 2 * std::size_t{hops}) {
      if (!read_count(ends.emplace_back())) return false;
    }
    return true;
  }

  [[nodiscard]] std::optional<ProgramFault> walk(const std::vector<Vertex>& ends,
                                                 const Exact& distance) const {
    std::vector<bool> visited(graph_.vertex_count());
    Vertex at = input_.source;
    Exact length;
    for (std::size_t i = 0; i < ends.size(); i += 2) {
      visited[at] = true;
      const Vertex to = ends[i + 1];
      const auto refuse = [&](std::string_view cause) {
        return fault(
            wrong_path,
            fmt::format("step {} of its path is {} -> {}, {}", i / 2 + 1, ends[i], to, cause),
            {at});
      };
      if (ends[i] != at) return refuse(fmt::format("when the path stands at {}", at));
      const auto arcs = graph_.out(at);
      const auto arc = std::ranges::find(arcs, to, &Arc<Exact>::to);
      if (arc == arcs.end()) return refuse("which is not an edge");
      if (visited[to]) return refuse("which visits a vertex again");
      length = length + arc->weight;
      at = to;
    }
    if (at != input_.target) {
      return fault(wrong_path, fmt::format("its path ends at {}, not at the target", at), {at});
    }
    if (length == distance) return std::nullopt;
    return fault(wrong_path, "the edges of its path sum to " + length.to_string(), {at});
  }

  const Contract& contract_;
  const Case& input_;
  Graph<Exact> graph_;
  std::string_view rest_;
  std::optional<Sentinel> infinity_;
};

}  // namespace

std::string_view failure_kind_name(FailureKind kind) {
  return kinds.at(static_cast<std::size_t>(kind)).name;
}

FailureKind parse_failure_kind(std::string_view name) {
  return find_named(kinds, "kind of failure", name).kind;
}

std::optional<ProgramFault> judge_answer(const Contract& contract, const Case& input,
                                         std::string_view output) {
  Judge referee(contract, input, output);
  return contract.asks_for_path() ? referee.path() : referee.distances_and_parents();
}

std::optional<ProgramFault> judge(const Contract& contract, const Case& input,
                                  const Execution& execution, const ProcessLimits& limits) {
  using End = Execution::End;
  if (execution.end == End::out_of_time) {
    return fault(timeout, fmt::format("it had not finished after {:.3g} s", limits.seconds));
  }
  if (execution.end == End::out_of_memory) {
    return fault(memory, fmt::format("it took more than {} MB of memory",
                                     with_commas(limits.memory_bytes >> 20U)));
  }
  if (execution.trace.size() > limits.trace_bytes) {
    return fault(bad_output, fmt::format("its trace had not ended after {}",
                                         quantity(limits.trace_bytes, "byte")));
  }
  if (execution.end == End::flooded) {
    return fault(bad_output,
                 fmt::format("it printed more than {}", quantity(limits.output_bytes, "byte")));
  }
  if (execution.end == End::signalled) {
    return fault(crash, fmt::format("it was killed by signal {} ({})", execution.code,
                                    strsignal(execution.code)));
  }
  if (execution.code != 0) {
    return fault(crash, fmt::format("it exited with status {}", execution.code));
  }
  return judge_answer(contract, input, execution.output);
}

}  // namespace pathproof::detail
