#include <pathproof/gate/answer_check.hpp>
#include <pathproof/oracles/answer_text.hpp>

#include <fmt/format.h>

#include <array>

namespace pathproof::detail {
namespace {

// Empty for an unreachable vertex.
std::string_view written_distance(const AnswerCase& given, Vertex vertex) {
  return given.answer.paths.distance[vertex] ? given.answer.as_written(vertex) : "";
}

// A tolerance that would do, if floating-point arithmetic could be all that is wrong.
std::optional<std::string> rounding_tolerance(const AnswerJudge<Exact>& judge,
                                              const ShortestPaths<Exact>& claimed) {
  // Even a float holds these exactly, so an error in one of them is not rounding.
  const auto is_small_integer = [](const Exact& x) {
    return x.to_int64().value_or(INT64_MAX) < (1 << 24);
  };
  for (const Vertex vertex : judge.truth().order) {
    const auto& claim = claimed.distance[vertex];
    const Exact& exact = *judge.truth().distance[vertex];
    if (claim && *claim != exact && is_small_integer(*claim) && is_small_integer(exact)) return {};
  }
  for (const char* tolerance : {"1e-9", "1e-6", "1e-5"}) {
    if (!judge.find_fault(claimed, Exact::parse(tolerance))) return tolerance;
  }
  return std::nullopt;
}

// It is above every distance, and is given to every unreachable vertex.
bool could_mean_infinity(const Exact& number, const Distances<Exact>& claimed,
                         const LeastTupleTree<Exact>& truth) {
  for (Vertex vertex = 0; vertex < claimed.size(); ++vertex) {
    if (!truth.distance[vertex] && claimed[vertex] != number) return false;
  }
  return truth.distance[truth.order.back()] < number;
}

Judgement rejection(const AnswerCase& given, Vertex vertex, const FaultText& text) {
  Judgement judgement{false,
                      {"rejected at vertex " + given.names.shown(vertex), "answer  " + text.claim,
                       "but     " + text.proof}};
  if (!text.remark.empty()) judgement.lines.push_back("and     " + text.remark);
  const auto& claimed = given.answer.paths.distance;
  const auto zero = std::ranges::find(claimed, Exact{});
  const auto other = static_cast<Vertex>(zero - claimed.begin());
  if (claimed[given.source] != Exact{} && zero != claimed.end() &&
      !AnswerJudge<Exact>(given.graph, other).find_fault({claimed}, Exact(1, 100'000))) {
    judgement.lines.push_back("hint    the answer may be for --source " + given.names.shown(other));
  }
  return judgement;
}

Judgement rejection(const AnswerCase& given, const AnswerFault<Exact>& fault,
                    const LeastTupleTree<Exact>& truth) {
  const std::string_view written = written_distance(given, fault.vertex);
  const auto name = [&](Vertex vertex) { return given.names.shown(vertex); };
  FaultText text = fault_text(fault, truth, name, written);
  const bool is_of_distance = fault.flaw == AnswerFlaw::distance;
  if (is_of_distance && !given.answer.listed[fault.vertex])
    text.claim += ", as it has no row for it";
  Judgement judgement = rejection(given, fault.vertex, text);
  if (is_of_distance && !truth.distance[fault.vertex] &&
      could_mean_infinity(*fault.length, given.answer.paths.distance, truth)) {
    judgement.lines.push_back(fmt::format(
        "hint    if the program prints that number for infinity, give --infinity {}", written));
  }
  return judgement;
}

Judgement acceptance(const AnswerCase& given, std::string_view distances,
                     std::string_view parents) {
  Judgement judgement{true,
                      {fmt::format("verified: every distance from {} is {}",
                                   given.names.shown(given.source), distances)}};
  if (!given.answer.paths.parent.empty())
    judgement.lines.front() += fmt::format(", and {}", parents);
  return judgement;
}

}  // namespace

Judgement judge_exactly(const AnswerCase& given) {
  const ShortestPaths<Exact>& paths = given.answer.paths;
  const AnswerJudge<Exact> judge(given.graph, given.source);
  const auto fault = judge.find_fault(paths);
  if (!fault) return acceptance(given, "exact", "the parents form a shortest-path tree");
  Judgement judgement = rejection(given, *fault, judge.truth());
  if (const auto tolerance = rounding_tolerance(judge, paths)) {
    judgement.lines.push_back(fmt::format(
        "hint    every error is small enough to be rounding: --tolerance {} accepts the answer",
        *tolerance));
  }
  return judgement;
}

Judgement judge_tree(const AnswerCase& given, Verifier verifier) {
  const ShortestPaths<Exact>& paths = given.answer.paths;
  const MeasuredTree<Exact> tree = measure_tree(given.graph, given.source, paths.parent);
  // The verifiers start from a tree and its lengths. An answer that is not even that is wrong.
  if (tree.flaw || tree.labels != paths.distance) return judge_exactly(given);
  const Verification<Exact> result =
      verifier == Verifier::forward_only
          ? verify_forward_only(sorted_out_lists(given.graph), tree.labels)
          : verify_forward_backward(SortedGraph(given.graph), tree.labels,
                                    median_label(tree.labels));
  Judgement judgement = acceptance(given, "exact", "the parents form a shortest-path tree");
  if (const auto& edge = result.violated) {
    const Vertex head = edge->to;
    judgement = rejection(
        given, head,
        {distance_claim(given.names.shown(head), tree.labels[head], written_distance(given, head)),
         fmt::format("the edge {} reaches it at {}",
                     given.names.shown(std::array{edge->from, head}),
                     weight_text(*tree.labels[edge->from] + edge->weight))});
  }
  judgement.lines.push_back(fmt::format(
      "the verifier read {} of the sorted lists, in a graph of {}",
      quantity(result.examined, "entry", "entries"), quantity(given.graph.edge_count(), "edge")));
  return judgement;
}

Judgement judge_within(const AnswerCase& given, const Exact& tolerance) {
  const AnswerJudge<Exact> judge(given.graph, given.source);
  if (const auto fault = judge.find_fault(given.answer.paths, tolerance))
    return rejection(given, *fault, judge.truth());
  return acceptance(given, fmt::format("within a relative error of {}", tolerance.to_string()),
                    "so is every path that the parents trace");
}

}  // namespace pathproof::detail
