#include <pathproof/formats/text/number_reader.hpp>
#include <pathproof/formats/text/words.hpp>
#include <pathproof/gate/judge.hpp>
#include <pathproof/gate/protocol/protocol.hpp>
#include <pathproof/model/text/named.hpp>
#include <pathproof/properties/sssp/answer.hpp>

#include <fmt/format.h>

#include <cstring>
#include <map>
#include <utility>

namespace pathproof::detail {
namespace {

using enum FailureKind;

struct NamedKind {
  std::string_view name;
  FailureKind kind;
};

// In the order of FailureKind.
constexpr auto failure_kinds = std::to_array<NamedKind>({{"wrong-distance", wrong_distance},
                                                         {"wrong-path", wrong_path},
                                                         {"bad-output", bad_output},
                                                         {"crash", crash},
                                                         {"timeout", timeout},
                                                         {"memory", memory},
                                                         {"broken-lemma", broken_lemma},
                                                         {"missing-trace", missing_trace}});

ProgramFault plain_fault(FailureKind kind, std::string text) {
  return {kind, {{{"but", std::move(text)}}}};
}

std::string shown_word(std::string_view word) {
  return word.empty() ? "" : excerpt(word, 2).front();
}

ProgramFault no_distance(std::string_view word) {
  return plain_fault(bad_output,
                     fmt::format("it printed '{}', which is no distance", shown_word(word)));
}

std::string query_text(const Query& query) {
  if (query.target) return fmt::format("from {} to {}", query.sources.front(), *query.target);
  return fmt::format("from {}, {}", set_text(query.sources),
                     query.bound ? "with the bound " + query.bound->to_string() : "with no bound");
}

// Reads what a program printed, for the judge of answers.
class PrintedAnswer {
 public:
  PrintedAnswer(const Contract& contract, const Case& input, std::string_view output)
      : contract_(contract),
        input_(input),
        graph_(sent_graph(input)),
        judge_(graph_, input.source),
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
          return plain_fault(
              bad_output,
              fmt::format(
                  "as the parent of vertex {} it printed '{}', which is neither a vertex nor -1",
                  place - n + contract_.first_vertex(), shown_word(word)));
        }
      } else if (!read_distance(word, place < n ? given.distance[place] : surplus)) {
        return no_distance(word);
      }
      words.push_back(word);
    }
    if (words.size() != answer_length(contract_, input_)) {
      return plain_fault(
          bad_output,
          fmt::format("it printed {} for {}{}",
                      quantity(words.size(), contract_.parents ? "number" : "distance"),
                      quantity(n, "vertex", "vertices"),
                      contract_.parents ? ", where each needs a distance and a parent" : ""));
    }
    const auto found = judge_.find_fault(given, contract_.tolerance);
    if (!found) return std::nullopt;
    return explained(*found, judge_.truth(), words[found->vertex]);
  }

  std::optional<ProgramFault> path() {
    const std::string_view word = take_token(rest_);
    std::optional<Exact> given;
    std::vector<Vertex> ends;
    if (!read_distance(word, given) || (given && !read_edges(ends)) || !take_token(rest_).empty()) {
      return plain_fault(bad_output,
                         fmt::format("its output is not {}", named(contract_.protocol).prints));
    }
    const auto found = judge_.find_path_fault(input_.target.value(), given, ends);
    if (!found) return std::nullopt;
    return explained(*found, judge_.truth(), word);
  }

  std::optional<ProgramFault> queries() {
    std::vector<std::string_view> words;
    Distances<Exact> given;
    for (std::string_view word = take_token(rest_); !word.empty(); word = take_token(rest_)) {
      if (!read_distance(word, given.emplace_back())) return no_distance(word);
      words.push_back(word);
    }
    const std::size_t wanted = answer_length(contract_, input_);
    const std::size_t count = input_.queries.size();
    const std::size_t each = wanted / count;
    if (words.size() != wanted) {
      return plain_fault(bad_output, fmt::format("it printed {} for {}, where each needs {}",
                                                 quantity(words.size(), "distance"),
                                                 quantity(count, "query", "queries"), each));
    }
    std::map<std::vector<Vertex>, LeastTupleTree<Exact>> truths;
    for (std::size_t i = 0; i < count; ++i) {
      const Query& query = input_.queries[i];
      LeastTupleTree<Exact>& truth = truths[query.sources];
      if (truth.order.empty()) truth = least_tuple_tree(graph_, query.sources);
      const auto found = query_fault(query, truth, std::span(given).subspan(i * each, each));
      if (!found) continue;
      return explained(*found, truth, words[i * each + (query.target ? 0 : found->vertex)],
                       fmt::format("for query {} ({}), the output", i + 1, query_text(query)));
    }
    return std::nullopt;
  }

 private:
  [[nodiscard]] std::optional<AnswerFault<Exact>> query_fault(
      const Query& query, const LeastTupleTree<Exact>& truth,
      std::span<const std::optional<Exact>> given) const {
    // Of a pair, only the target's label is the program's.
    Distances<Exact> labels =
        query.target ? truth.distance : Distances<Exact>(given.begin(), given.end());
    if (query.target) labels[*query.target] = given.front();
    if (!query.bound) return find_distance_fault(truth, labels, contract_.tolerance);
    return find_bounded_fault(truth, std::move(labels), *query.bound, contract_.tolerance);
  }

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

  // `word` is the distance that the program printed for the fault's vertex.
  [[nodiscard]] ProgramFault explained(const AnswerFault<Exact>& found,
                                       const LeastTupleTree<Exact>& truth, std::string_view word,
                                       std::string_view author = "the output") const {
    const auto name = [&](Vertex v) { return vertex_number(v + contract_.first_vertex()); };
    Explanation explanation = sssp_claims::explain_fault(
        author, fault_text(found, truth, name, shown_word(word)), found.vertex);
    const bool is_beyond = found.flaw == AnswerFlaw::beyond_bound;
    if (found.flaw != AnswerFlaw::distance && !is_beyond)
      return {wrong_path, std::move(explanation)};
    WrongNumber number{shown_word(word), found.length};
    if (!is_beyond) number.expected = truth.distance[found.vertex];
    if (number.given && is_within(number.given, number.expected, Exact(1, 100'000))) {
      const Exact error = (*number.given - *number.expected) / *number.expected;
      explanation.lines.push_back(
          {"and", fmt::format("the relative error is {:.1e}", std::abs(error.to_double()))});
    }
    return {
        .kind = wrong_distance, .explanation = std::move(explanation), .number = std::move(number)};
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

  const Contract& contract_;
  const Case& input_;
  Graph<Exact> graph_;
  AnswerJudge<Exact> judge_;
  std::string_view rest_;
  std::optional<Sentinel> infinity_;
};

}  // namespace

std::string_view failure_kind_name(FailureKind kind) {
  return failure_kinds.at(static_cast<std::size_t>(kind)).name;
}

FailureKind parse_failure_kind(std::string_view name) {
  return find_named(failure_kinds, "kind of failure", name).kind;
}

std::optional<ProgramFault> judge_answer(const Contract& contract, const Case& input,
                                         std::string_view output) {
  PrintedAnswer printed(contract, input, output);
  if (contract.has_queries()) return printed.queries();
  return contract.asks_for_path() ? printed.path() : printed.distances_and_parents();
}

std::optional<ProgramFault> judge(const Contract& contract, const Case& input,
                                  const Execution& execution, const ProcessLimits& limits) {
  using End = Execution::End;
  if (execution.end == End::out_of_time) {
    return plain_fault(timeout, fmt::format("it had not finished after {:.3g} s", limits.seconds));
  }
  if (execution.end == End::out_of_memory) {
    return plain_fault(memory, fmt::format("it took more than {} MB of memory",
                                           with_commas(limits.memory_bytes >> 20U)));
  }
  if (execution.trace.size() > limits.trace_bytes) {
    return plain_fault(bad_output, fmt::format("its trace had not ended after {}",
                                               quantity(limits.trace_bytes, "byte")));
  }
  if (execution.end == End::flooded) {
    return plain_fault(
        bad_output, fmt::format("it printed more than {}", quantity(limits.output_bytes, "byte")));
  }
  if (execution.end == End::signalled) {
    return plain_fault(crash, fmt::format("it was killed by signal {} ({})", execution.code,
                                          strsignal(execution.code)));
  }
  if (execution.code != 0) {
    return plain_fault(crash, fmt::format("it exited with status {}", execution.code));
  }
  return judge_answer(contract, input, execution.output);
}

}  // namespace pathproof::detail
