// Writes the figures into the current folder.
#include <pathproof/cli/reports/drawing.hpp>
#include <pathproof/model/io/output_file.hpp>
#include <pathproof/properties/audit.hpp>
#include <pathproof/properties/registry.hpp>

#include "figures.hpp"

namespace pathproof::detail {
namespace {

// What `pathproof audit bmssp.lemma-3.10 --seed 1` finds, drawn as in its report.
Picture witness_figure() {
  const Claim* claim = find_claim(papers(), "bmssp.lemma-3.10");
  const Report report = audit(papers(), {{claim}, {"bmssp-published"}, {.seed = 1}});
  const Witness& witness = report.results.at(0).witness.value();
  Picture picture = draw_graph(witness.input, witness.explanation.marked);
  picture.shapes = markup("<g transform='translate(12 12)'>{}</g>\n", picture.shapes);
  const auto& lines = witness.explanation.lines;
  Spot at(picture.size.real() + 44,
          picture.size.imag() / 2 - 13 * static_cast<double>(lines.size()));
  picture.shapes +=
      svg_text(at, fmt::format("refuted: {} on {}", witness.claim, witness.subject), "start bold");
  picture.description = fmt::format("A witness against {}. {}", claim->place, picture.description);
  for (const auto& [lead, text] : lines) {
    at += Spot(0, 26);
    picture.shapes += svg_text(at, lead, "start faint");
    picture.shapes += svg_text(at + 40.0, text, "start");
  }
  picture.shapes += svg_text(
      at + Spot(0, 26),
      "Run with " + witness.input.parameters.to_string() + ". The final distances are still right.",
      "start faint");
  picture.size += Spot(570, 24);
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
