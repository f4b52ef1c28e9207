#include <pathproof/gate/answer_check.hpp>
#include <pathproof/gate/tree_check.hpp>
#include <pathproof/model/text/text.hpp>
#include <pathproof/oracles/certificate.hpp>
#include <pathproof/oracles/tolerance.hpp>
#include <pathproof/oracles/verifiers.hpp>

#include <fmt/core.h>

#include <array>

namespace pathproof::detail {
namespace {

std::string written_distance(const AnswerCase& given, Vertex vertex) {
  return given.answer.paths.distance[vertex] ? std::string(given.answer.as_written(vertex)) : "inf";
}

// Compares an answer with the exact distances.
class Comparison {
 public:
  explicit Comparison(const AnswerCase& given)
      : given_(given),
        names_(given.names),
        claimed_(given.answer.paths),
        truth_(least_tuple_tree(given.graph, given.source)),
        tree_(given.graph, truth_, names_, claimed_.parent) {}

  [[nodiscard]] std::optional<VertexFault> first_fault(const Exact& tolerance) const {
    if (auto fault = distance_fault(tolerance)) return fault;
    if (claimed_.parent.empty()) return std::nullopt;
    return tree_.first_fault(tolerance);
  }

  // A tolerance that would do, if floating-point arithmetic could be all that is wrong.
  [[nodiscard]] std::optional<std::string> rounding_tolerance() const {
    // Even a float holds these exactly, so an error in one of them is not rounding.
    const auto is_small_integer = [](const Exact& x) {
      return x.to_int64().value_or(INT64_MAX) < (1 << 24);
    };
    for (const Vertex vertex : truth_.order) {
      const auto& claim = claimed_.distance[vertex];
      const Exact& exact = *truth_.distance[vertex];
      if (claim && *claim != exact && is_small_integer(*claim) && is_small_integer(exact))
        return {};
    }
    for (const char* tolerance : {"1e-9", "1e-6", "1e-5"}) {
      if (!first_fault(Exact::parse(tolerance))) return tolerance;
    }
    return std::nullopt;
  }

 private:
  [[nodiscard]] std::optional<VertexFault> distance_fault(const Exact& tolerance) const {
    const std::vector<Vertex> wrong = wrong_vertices(claimed_.distance, truth_, tolerance);
    if (wrong.empty()) return std::nullopt;
    const Vertex vertex = wrong.front();
    const auto is_below_claim = [&](Vertex reached) {
      return truth_.distance[reached] < claimed_.distance[vertex];
    };
    return VertexFault{
        vertex, distance_claim(vertex),
        truth_.distance[vertex] ? tree_.shortest_path_to(vertex)
                                : "no path leads to it from " + names_.shown(given_.source),
        !truth_.distance[vertex] && std::ranges::all_of(truth_.order, is_below_claim)};
  }

  [[nodiscard]] std::string distance_claim(Vertex vertex) const {
    if (!given_.answer.listed[vertex]) return "has no row for it, which means unreachable";
    if (!claimed_.distance[vertex]) return "says that it is unreachable";
    return "gives it the distance " + written_distance(given_, vertex);
  }

  const AnswerCase& given_;
  const VertexNames& names_;
  const ShortestPaths<Exact>& claimed_;
  LeastTupleTree<Exact> truth_;
  TreeCheck tree_;
};

Judgement rejection(const AnswerCase& given, const VertexFault& fault) {
  Judgement judgement{false,
                      {"rejected at vertex " + given.names.shown(fault.vertex),
                       "answer  " + fault.claim, "but     " + fault.proof}};
  if (fault.may_mean_infinity) {
    judgement.lines.push_back(
        "hint    if the program prints that number for infinity, give --infinity " +
        written_distance(given, fault.vertex));
  }
  const auto& claimed = given.answer.paths.distance;
  const auto zero = std::ranges::find(claimed, Exact{});
  if (claimed[given.source] != Exact{} && zero != claimed.end()) {
    judgement.lines.push_back("hint    the answer may be for --source " +
                              given.names.shown(static_cast<Vertex>(zero - claimed.begin())));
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
  if (!check_distances(given.graph, given.source, paths.distance) &&
      (paths.parent.empty() || !check_parents(given.graph, given.source, paths))) {
    return acceptance(given, "exact", "the parents form a shortest-path tree");
  }
  const Comparison comparison(given);
  const auto fault = comparison.first_fault(Exact{});
  if (!fault) throw std::logic_error("the certificate rejects an answer that the oracle accepts");
  Judgement judgement = rejection(given, *fault);
  if (const auto tolerance = comparison.rounding_tolerance()) {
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
    judgement =
        rejection(given, {edge->to, "gives it the distance " + written_distance(given, edge->to),
                          fmt::format("the edge {} reaches it at {}",
                                      given.names.shown(std::array{edge->from, edge->to}),
                                      weight_text(*tree.labels[edge->from] + edge->weight))});
  }
  judgement.lines.push_back(fmt::format(
      "the verifier read {} of the sorted lists, in a graph of {}",
      quantity(result.examined, "entry", "entries"), quantity(given.graph.edge_count(), "edge")));
  return judgement;
}

Judgement judge_within(const AnswerCase& given, const Exact& tolerance) {
  if (const auto fault = Comparison(given).first_fault(tolerance)) return rejection(given, *fault);
  return acceptance(given, fmt::format("within a relative error of {}", tolerance.to_string()),
                    "so is every path that the parents trace");
}

}  // namespace pathproof::detail
