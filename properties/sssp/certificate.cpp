#include <pathproof/properties/sssp/answer.hpp>
#include <pathproof/properties/sssp/certificate.hpp>

namespace pathproof::detail::sssp_claims {
namespace {

constexpr std::size_t kinds_of_forgery = 7;

// The true distances, or a near miss.
Distances<Exact> forge(Distances<Exact> labels, const Case& input) {
  const std::size_t vertex = input.choice(1, labels.size());
  const std::optional<Exact> old = labels[vertex];
  const Exact nudge = input.choice(2, 2) == 0 ? Exact(1) : Exact(1, 1'000'000'000'000);
  switch (input.choice(0, kinds_of_forgery)) {
    case 1:
      labels[vertex] = old.value_or(Exact{}) + nudge;
      break;
    case 2:
      labels[vertex] = old.value_or(nudge) - nudge;
      break;
    case 3:
      labels[vertex].reset();
      break;
    case 4:  // Everything from here on sinks together, so edges within a zero cycle stay tight.
      for (std::optional<Exact>& label : labels) {
        if (old && label && *label >= *old) label = *label - nudge;
      }
      break;
    case 5:  // The unreachable vertices vouch for each other.
      for (std::optional<Exact>& label : labels) label = label.value_or(Exact(INT64_MAX));
      break;
    case 6:
      for (std::optional<Exact>& label : labels) {
        if (label) label = *label + nudge;
      }
      break;
    default:
      break;
  }
  return labels;
}

// The checker accepts a labelling exactly when it is the distance function.
void accepts_only_the_distances(const Case& input, Findings& findings) {
  const Graph graph(input.directed_edges());
  const LeastTupleTree<Exact> truth = least_tuple_tree(graph, input.source);
  const Distances<Exact> labels = forge(truth.distance, input);
  const std::optional<Vertex> wrong = first_difference(labels, truth.distance);
  const auto rejection = check_distances(graph, input.source, labels);
  findings.reach(wrong ? "wrong labellings" : "right labellings");

  Check check(certificate, findings, [&] {
    return wrong ? fmt::format("the checker accepted vertex {} at {}", *wrong,
                               weight_text(labels[*wrong]))
                 : "the checker was given the true distances";
  });
  check.exercised_if(truth.order.size() > 1);
  if (rejection) {
    const Vertex v = rejection->vertex;
    check.that(wrong.has_value(), [&] { return fmt::format("it rejected vertex {}", v); }, v);
  } else {
    check.that(!wrong, [&] { return truth_text(truth, *wrong); }, wrong.value_or(no_vertex));
  }
}

}  // namespace

Suite certificate_suite() {
  return {.name = "forgeries",
          .subject = "all-edges",
          .checks = {{&certificate}},
          .cases = {1'000, 20'000, 200'000},
          .generate = [](const Draw& draw) { return with_choices(any_case(draw), draw.random, 3); },
          .check = accepts_only_the_distances,
          .on_given_graph =
              [](const Case& input) {
                std::vector<Case> variants(kinds_of_forgery, input);
                for (std::uint32_t kind = 0; kind < kinds_of_forgery; ++kind) {
                  variants[kind].choices = {kind, input.graph.vertex_count / 2, 1};
                }
                return variants;
              }};
}

}  // namespace pathproof::detail::sssp_claims
