#include <pathproof/audit/results/result_text.hpp>
#include <pathproof/audit/runner/audit.hpp>
#include <pathproof/audit/runner/catalog.hpp>
#include <pathproof/audit/runner/witnesses.hpp>
#include <pathproof/model/errors.hpp>
#include <pathproof/model/text/text.hpp>
#include <pathproof/properties/library/own_solver.hpp>
#include <pathproof/properties/papers.hpp>
#include <pathproof/properties/sssp/claims.hpp>

#include <fmt/format.h>

#include <ostream>

namespace pathproof {
namespace detail {
namespace {

std::vector<const Claim*> chosen_claims(const Paper& paper, const CheckOptions& options) {
  try {
    return select_claims({.papers = {&paper, 1}}, options.claims);
  } catch (const InputError&) {
    std::vector<std::string> ids;
    ids.reserve(paper.claims.size());
    for (const Claim* claim : paper.claims) ids.emplace_back(claim->id);
    throw std::invalid_argument(fmt::format("each of '{}' must match one of the claims {}",
                                            join(options.claims, "', '"), join(ids, ", ")));
  }
}

// A lemma may pass, or fail, only because the watcher was not told something.
void doubt_lemmas_without(std::span<const std::string_view> events, Report& report) {
  std::vector<std::string> missing;
  for (const std::string_view event : events) {
    if (!report.coverage[std::string(own_subject)].contains(std::string(event)))
      missing.emplace_back(event);
  }
  if (missing.empty()) return;
  for (Result& result : report.results) {
    if (result.claim.starts_with("sssp.")) continue;
    result.verdict = Verdict::inconclusive;
    result.witness.reset();
    if (result.error.empty()) result.error = "no run reported " + join(missing, ", ");
  }
}

// Here a fault is most likely the solver's, so it is not called an internal error.
std::string reason_for_doubt(const Result& result) {
  const std::string reason = doubt(result);
  return reason.starts_with(internal_error_lead) ? reason.substr(internal_error_lead.size())
                                                 : reason;
}

std::vector<Explanation::Line> details_of(const Result& result) {
  if (result.verdict == Verdict::inconclusive) return {{"why", reason_for_doubt(result)}};
  std::vector<Explanation::Line> lines;
  if (result.witness) lines = witness_lines({}, result, false);
  if (!result.statement.empty()) lines.push_back({"checked", result.statement});
  // A proof's witness is the least only within its bound. A search's needs no scope.
  if (result.witness && !result.bound) return lines;
  for (const std::string& evidence : result.evidence) lines.push_back({"scope", evidence});
  return lines;
}

}  // namespace

Paper own_paper(Suite suite) {
  suite.subject = own_subject;
  suite.check = [check = std::move(suite.check)](const Case& input, Findings& findings) {
    try {
      with_standard_exceptions([&] { check(input, findings); });
    } catch (const std::exception& fault) {
      throw std::runtime_error(fmt::format("a run stopped: {}{}", fault.what(),
                                           indented(input_lines({.input = input}))));
    }
  };
  Paper paper;
  for (const Expectation& check : suite.checks) paper.claims.push_back(check.claim);
  paper.suites.push_back(std::move(suite));
  return paper;
}

Suite lemma_suite(const Claim& lemma, std::string subject,
                  std::function<void(const Case&, Findings&)> check) {
  const std::vector<const Suite*> ours = suites_for(papers(), lemma.id, subject);
  if (ours.empty()) throw std::logic_error(fmt::format("no suite checks {}", lemma.id));
  Suite suite = *ours.front();
  std::erase_if(suite.checks, [](const Expectation& c) {
    return c.erratum != nullptr || c.claim->method != Method::invariant;
  });
  suite.checks.insert(suite.checks.end(), {{&sssp_claims::distances}, {&sssp_claims::tree}});
  suite.check = std::move(check);
  // Another solver's transform need not number its vertices as ours does.
  suite.unfold = nullptr;
  return suite;
}

CheckReport audit_own(Suite suite, const CheckOptions& options,
                      std::span<const std::string_view> events) {
  if (options.undirected) {
    suite.generate = [generate = std::move(suite.generate)](const Draw& draw) {
      Case input = generate(draw);
      input.undirected = true;
      return input;
    };
  }
  const Paper paper = own_paper(std::move(suite));
  Report report = audit({&paper, 1}, {.claims = chosen_claims(paper, options),
                                      .options = {.seed = options.seed, .jobs = options.jobs},
                                      .cases = options.cases});
  doubt_lemmas_without(events, report);
  return conclude_check(report.results);
}

std::string indented(std::span<const Explanation::Line> lines) {
  std::string text;
  for (const auto& line : lines) text += fmt::format("\n  {:<7} {}", line.lead, line.text);
  return text;
}

CheckReport conclude_check(const std::vector<Result>& results) {
  std::vector<std::string> parts;
  for (std::size_t i = 0; i < results.size(); ++i) {
    const Result& result = results[i];
    std::string text = fmt::format("{}  {}", verdict_name(result.verdict), result.claim);
    if (!result.witness && result.verdict != Verdict::inconclusive)
      text += ", " + extent_text(result);
    // Neighbours with the same details share them.
    const std::string details = indented(details_of(result));
    const bool shared = i + 1 < results.size() && details == indented(details_of(results[i + 1]));
    parts.push_back(shared ? text : text + details);
  }
  const auto any = [&](Verdict verdict) {
    return std::ranges::count(results, verdict, &Result::verdict) > 0;
  };
  CheckReport report{.text = join(parts, "\n")};
  if (any(Verdict::refuted)) {
    report.status = CheckStatus::refuted;
  } else if (!results.empty() && !any(Verdict::inconclusive)) {
    report.status = CheckStatus::passed;
  }
  return report;
}

}  // namespace detail

std::ostream& operator<<(std::ostream& out, CheckStatus status) {
  if (status == CheckStatus::passed) return out << "passed";
  return out << (status == CheckStatus::refuted ? "refuted" : "inconclusive");
}

std::ostream& operator<<(std::ostream& out, const CheckReport& report) {
  return out << report.status << '\n' << report.text;
}

}  // namespace pathproof
