// The program of one mutant. With no arguments it reports what catches the mutant, and exits 1 if
// that is not as declared; `traces` reports on its trace only. With other arguments it is
// pathproof itself, with the mutant built in.
#include <pathproof/cli/commands.hpp>
#include <pathproof/cli/mutants/hunt.hpp>
#include <pathproof/cli/mutants/mutant.hpp>
#include <pathproof/gate/traces/own_traces.hpp>
#include <pathproof/model/text/text.hpp>
#include <pathproof/proofs/prover/prove.hpp>
#include <pathproof/properties/papers.hpp>

#include <fmt/format.h>

#include <sstream>

namespace pathproof::detail {
namespace {

constexpr std::uint64_t seed = 1;

std::string catch_text(const Catch& outcome) {
  const std::string cases = quantity(outcome.cases, "case");
  switch (outcome.kind) {
    case Catch::Kind::caught:
      return "caught after " + cases;
    case Catch::Kind::survived:
      return "missed in " + cases;
    case Catch::Kind::crashed:
      return "no verdict: the mutant crashed";
    case Catch::Kind::hung:
      return "no verdict: the mutant hung";
    case Catch::Kind::not_applicable:
      break;
  }
  return "does not apply";
}

std::string line(std::string_view by, std::string_view outcome) {
  return fmt::format("  {:<28} {}\n", by, outcome);
}

bool is_proved_harmless(std::string& report) {
  const Report proof = prove(papers(), {select_claims({.papers = papers()}),
                                        {std::string(this_mutant.subject)},
                                        {.effort = Effort::deep}});
  const bool proved =
      !proof.results.empty() && std::ranges::all_of(proof.results, [](const Result& result) {
        return result.verdict == Verdict::proved_bounded;
      });
  report += line("prove",
                 proved ? fmt::format("harmless to {}. {}", quantity(proof.results.size(), "claim"),
                                      proof.results.front().evidence.front())
                        : "not shown harmless");
  return proved;
}

bool holds_the_edit(const Place& blamed) {
  std::istringstream places{std::string(this_mutant.places)};
  for (std::string place; std::getline(places, place, '|');) {
    const std::size_t colon = place.find(':');
    const auto number = colon == std::string::npos ? 0 : std::stoi(place.substr(colon + 1));
    if (blamed.holds(place.substr(0, colon), number)) return true;
  }
  return false;
}

std::string blame_text(Place blamed) {
  blamed.what = {};
  return fmt::format("{}: {}", holds_the_edit(blamed) ? "right" : "wrong",
                     blamed.part.empty() ? "no place" : blamed.text());
}

// A mutant that breaks an invariant which its paper's trace gives must be caught through it.
bool is_traced_as_declared(std::string& report) {
  const TracedPaper* paper = paper_traced_by(this_mutant.subject);
  if (paper == nullptr) return true;
  const bool expressible = std::ranges::any_of(paper->claims, [](const TracedClaim& traced) {
    return traced.claim->method == Method::invariant &&
           fmt::format(" {} ", this_mutant.claims).find(fmt::format(" {} ", traced.claim->id)) !=
               std::string::npos;
  });
  const Catch by_trace = hunt_as_the_gate(Evidence::trace, this_mutant.subject, seed);
  report += line(expressible ? "(gate, by a traced claim)" : "(gate, by the trace)",
                 catch_text(by_trace));
  if (by_trace.kind == Catch::Kind::caught)
    report += line("(first place named)", blame_text(by_trace.blamed));
  report += line("(gate, by distances)",
                 catch_text(hunt_as_the_gate(Evidence::distances, this_mutant.subject, seed)));
  return !expressible || by_trace.kind == Catch::Kind::caught;
}

bool is_audited_as_declared(std::string& report) {
  bool as_declared = true;
  std::istringstream claims{std::string(this_mutant.claims)};
  for (std::string claim; claims >> claim;) {
    const Catch outcome = hunt(claim, this_mutant.subject, seed);
    as_declared = as_declared && outcome.kind == Catch::Kind::caught;
    report += line(claim, catch_text(outcome));
  }
  const Catch by_distances = hunt("sssp.distances", this_mutant.subject, seed, 20'000);
  report += line("(distances alone)", catch_text(by_distances));
  if (this_mutant.harmless) {
    as_declared =
        is_proved_harmless(report) && by_distances.kind == Catch::Kind::survived && as_declared;
  }
  return as_declared;
}

int report_on_mutant(bool trace_only) {
  std::string report;
  const bool audited = trace_only || is_audited_as_declared(report);
  const bool as_declared = is_traced_as_declared(report) && audited;
  fmt::print("{} on {}{}\n{}", this_mutant.name, this_mutant.subject,
             as_declared ? "" : ": NOT AS DECLARED", report);
  return as_declared ? 0 : 1;
}

}  // namespace
}  // namespace pathproof::detail

int main(int argc, char** argv) {
  using namespace pathproof::detail;
  if (argc == 1 || std::string_view(argv[1]) == "traces") return report_on_mutant(argc > 1);
  if (std::string_view(argv[1]) == "prove" && !this_mutant.in_proofs) {
    fmt::print(stderr, "{}: its proofs were compiled without the fault, so it cannot prove\n",
               this_mutant.name);
    return 2;
  }
  return run_pathproof({argv + 1, argv + argc});
}
