// Writes the figures into the current folder.
#include <pathproof/audit/runner/audit.hpp>
#include <pathproof/cli/reports/html/drawing.hpp>
#include <pathproof/formats/text/output_file.hpp>
#include <pathproof/properties/papers.hpp>

#include "figures.hpp"

namespace pathproof::detail {
namespace {

// What `pathproof audit bmssp.lemma-3.7.b --seed 7` finds, drawn as in its report.
Picture witness_figure() {
  const Claim* claim = find_claim(papers(), "bmssp.lemma-3.7.b");
  const Report report = audit(papers(), {{claim}, {"bmssp-published"}, {.seed = 7}});
  const Witness& witness = report.results.at(0).witness.value();
  Picture picture = draw_graph(witness.input, witness.explanation.marked);
  picture.description = fmt::format("A witness against {}. {}", claim->place, picture.description);
  return picture;
}

}  // namespace
}  // namespace pathproof::detail

int main() try {
  using namespace pathproof::detail;
  write_file("bmssp-recursion.svg", svg_file(recursion_figure()));
  write_file("bmssp-pivots.svg", svg_file(pivots_figure()));
  write_file("bundles.svg", svg_file(bundles_figure()));
  write_file("bundle-lemma-6.svg", svg_file(lemma_6_figure()));
  write_file("pertinent-edges.svg", svg_file(pertinence_figure()));
  write_file("witness.svg", svg_file(witness_figure()));
} catch (const std::exception& error) {
  std::fputs(error.what(), stderr);
  return 1;
}
