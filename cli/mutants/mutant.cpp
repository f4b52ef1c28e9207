// The program of one mutant. With no arguments it reports what catches the mutant, and exits 1 if
// that is not as declared; `traces` reports on its trace only. With other arguments it is
// the real program, with the mutant built in.
#include <pathproof/audit/traces/traced_paper.hpp>
#include <pathproof/cli/commands.hpp>
#include <pathproof/cli/mutants/hunt.hpp>
#include <pathproof/cli/mutants/mutant.hpp>
#include <pathproof/model/text/text.hpp>
#include <pathproof/proofs/prover/prove.hpp>

#include <fmt/format.h>

#include <sstream>

namespace pathproof::detail {
namespace {

constexpr std::uint64_t hunt_seed = 1;

constinit Mutant this_mutant;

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
  return "is not checked on this subject";
}

std::string line(std::string_view by, std::string_view outcome) {
  return fmt::format("  {:<28} {}\n", by, outcome);
}

bool is_proved_harmless(std::span<const Paper> papers, std::string& report) {
  const Report proof = prove(papers, {select_claims({.papers = papers}),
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
bool is_traced_as_declared(std::span<const Paper> papers, std::string& report) {
  const std::optional<PrintedTrace> printed = trace_printed_by(papers, this_mutant.subject);
  if (!printed) return true;
  const bool expressible =
      std::ranges::any_of(printed->paper->claims, [](const TracedClaim& traced) {
        return traced.claim->method == Method::invariant &&
               fmt::format(" {} ", this_mutant.claims)
                       .find(fmt::format(" {} ", traced.claim->id)) != std::string::npos;
      });
  const Catch by_trace = hunt_as_the_gate(Evidence::trace, papers, this_mutant.subject, hunt_seed);
  report += line(expressible ? "(gate, by a traced claim)" : "(gate, by the trace)",
                 catch_text(by_trace));
  if (by_trace.kind == Catch::Kind::caught)
    report += line("(first place named)", blame_text(by_trace.blamed));
  report += line(
      "(gate, by distances)",
      catch_text(hunt_as_the_gate(Evidence::distances, papers, this_mutant.subject, hunt_seed)));
  return !expressible || by_trace.kind == Catch::Kind::caught;
}

bool is_audited_as_declared(std::span<const Paper> papers, std::string& report) {
  bool as_declared = true;
  std::istringstream claims{std::string(this_mutant.claims)};
  for (std::string claim; claims >> claim;) {
    const Expectation* check = find_check(papers, claim, this_mutant.subject);
    if (check != nullptr &&
        (check->erratum != nullptr || check->claim->method == Method::witness)) {
      as_declared = false;
      report += line(claim, "shows nothing: it fails on the real solver too");
      continue;
    }
    const Catch outcome = hunt(papers, claim, this_mutant.subject, hunt_seed);
    as_declared = as_declared && outcome.kind == Catch::Kind::caught;
    report += line(claim, catch_text(outcome));
  }
  const Catch by_distances = hunt(papers, "sssp.distances", this_mutant.subject, hunt_seed, 20'000);
  report += line("(distances alone)", catch_text(by_distances));
  if (this_mutant.harmless) {
    as_declared = is_proved_harmless(papers, report) &&
                  by_distances.kind == Catch::Kind::survived && as_declared;
  }
  return as_declared;
}

int report_on_mutant(std::span<const Paper> papers, bool trace_only) {
  std::string report;
  const bool audited = trace_only || is_audited_as_declared(papers, report);
  const bool as_declared = is_traced_as_declared(papers, report) && audited;
  fmt::print("{} on {}{}\n{}", this_mutant.name, this_mutant.subject,
             as_declared ? "" : ": NOT AS DECLARED", report);
  return as_declared ? 0 : 1;
}

std::optional<int> run_as_mutant(const Catalog& catalog, std::span<const std::string> arguments) {
  if (arguments.empty() || arguments[0] == "traces")
    return report_on_mutant(catalog.papers, !arguments.empty());
  if (arguments[0] != "prove" || this_mutant.in_proofs) return std::nullopt;
  fmt::print(stderr, "{}: its proofs were compiled without the fault, so it cannot prove\n",
             this_mutant.name);
  return static_cast<int>(Exit::bad_input);
}

}  // namespace

bool become_mutant(const Mutant& mutant) noexcept {
  this_mutant = mutant;
  mutant_command = run_as_mutant;
  return true;
}

}  // namespace pathproof::detail
