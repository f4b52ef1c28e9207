#include <pathproof/audit/runner/catalog.hpp>
#include <pathproof/audit/runner/specification_header.hpp>
#include <pathproof/audit/runner/validate.hpp>
#include <pathproof/audit/traces/traced_paper.hpp>
#include <pathproof/model/errors.hpp>

#include <fmt/format.h>

#include <cctype>
#include <set>

namespace pathproof::detail {
namespace {

bool is_word(std::string_view text, std::string_view also = "") {
  const auto is_letter = [&](unsigned char c) {
    return std::isalnum(c) != 0 || c == '_' ||
           also.find(static_cast<char>(c)) != std::string_view::npos;
  };
  return !text.empty() && std::isdigit(static_cast<unsigned char>(text[0])) == 0 &&
         std::ranges::all_of(text, is_letter);
}

class Validator {
 public:
  explicit Validator(std::span<const Paper> papers) : papers_(papers) {}

  void run() {
    for (const Paper& paper : papers_) {
      title_ = paper.title;
      for (const Claim* claim : paper.claims) {
        demand(claim != nullptr && !claim->id.empty(), "a claim", "has no id");
        demand_new(fmt::format("the claim {}", claim->id));
      }
    }
    for (const Paper& paper : papers_) {
      title_ = paper.title;
      const auto check_each = [this](const auto& parts) {
        for (const auto& part : parts) check(part);
      };
      check_each(paper.parameters);
      check_each(paper.solvers);
      check_each(paper.suites);
      check_each(paper.experiments);
    }
    // The look-ups from here on rely on what was checked above.
    for (const Paper& paper : papers_) {
      title_ = paper.title;
      for (const BoundedProof& proof : paper.proofs) check(proof);
      for (const Specification& specification : paper.specifications) check(specification);
      if (paper.trace != nullptr) check(*paper.trace);
      check_versions(paper);
      for (const Claim* claim : paper.claims) {
        demand(is_audited(papers_, *claim) || is_specified(papers_, *claim),
               fmt::format("the claim {}", claim->id),
               "is in no suite, experiment or specification");
      }
    }
  }

 private:
  void demand(bool holds, std::string_view part, std::string_view fault) const {
    if (!holds) throw InputError(fmt::format("in the paper '{}', {} {}", title_, part, fault));
  }

  void demand_new(const std::string& part) {
    demand(seen_.insert(part).second, part, "is listed twice");
  }

  void demand_listed(const Claim* claim, std::string_view part) const {
    demand(claim != nullptr, part, "names a null claim");
    demand(find_claim(papers_, claim->id) == claim, part,
           fmt::format("names a claim {} that is not among the paper's claims", claim->id));
  }

  void check_claims(std::span<const Expectation> checks, std::string_view part) const {
    demand(!checks.empty(), part, "checks no claim");
    for (const Expectation& check : checks) {
      demand_listed(check.claim, part);
      demand(std::ranges::count(checks, check.claim, &Expectation::claim) == 1, part,
             fmt::format("names {} twice", check.claim->id));
    }
  }

  void check(const Solver<TestWeight>& solver) {
    const std::string part = fmt::format("the solver '{}'", solver.name);
    demand(!solver.name.empty() && solver.run && solver.cost.at != nullptr, part,
           "needs a name, a run and a cost");
    demand_new(part);
    demand(solver.cost.claim.empty() || find_claim(papers_, solver.cost.claim) != nullptr, part,
           fmt::format("has a cost whose claim {} is not among the paper's claims",
                       solver.cost.claim));
    // Released papers could list any name, and had none to declare.
    const std::vector<OwnParameter> own = own_parameters_of(papers_);
    if (own.empty()) return;
    for (const std::string_view name : solver.parameters) {
      bool is_known = std::ranges::count(own, name, &OwnParameter::name) > 0;
      const Parameters built_in;
      Parameters::for_each_setting(built_in, [&](std::string_view known, const auto&... /*rest*/) {
        is_known = is_known || name == known;
      });
      demand(is_known, part,
             fmt::format("takes '{}', which is not among the paper's parameters", name));
    }
  }

  void check(const OwnParameter& parameter) {
    const std::string& name = parameter.name;
    const std::string part = fmt::format("the parameter '{}'", name);
    demand(!name.empty() && name.find_first_of("={}, \t\n") == std::string::npos, part,
           "needs a name with no space, comma, brace or equals sign");
    demand(name != "graph" && name != "source", part, "has a name that the gate's arguments use");
    demand(parameter.least <= parameter.most, part, "has a least value above its most");
    demand(parameter.kind == OwnParameter::Kind::whole ||
               (parameter.least == 0 && parameter.most == UINT32_MAX),
           part, "has a least or a most, which only a whole number can have");
    demand(parameter.kind == OwnParameter::Kind::weight || !parameter.positive, part,
           "is marked positive, which only a weight can be");
    demand_new(part);
  }

  void check(const TracedPaper& trace) const {
    const std::string part = fmt::format("the trace '{}'", trace.name);
    demand(!trace.name.empty() && !trace.lines.empty() && !trace.claims.empty() &&
               trace.judge != nullptr,
           part, "needs a name, lines, claims and a judge");
    for (const LineKind& line : trace.lines) {
      const std::string_view name = line.name;
      demand(name.starts_with('@') && is_word(name.substr(1), "-") && name != "@graph" &&
                 name != "@edge",
             part,
             fmt::format("has a line '{}'; a name is @ and a word, other than @graph and @edge",
                         name));
      for (const std::string_view field : line.fields) {
        demand(
            field == "/" || is_word(field), part,
            fmt::format("has a field '{}', which `init` could not use as a name in code", field));
      }
      demand(std::ranges::count(trace.lines, name, &LineKind::name) == 1, part,
             fmt::format("has {} twice", name));
    }
    for (const TracedClaim& traced : trace.claims) {
      demand_listed(traced.claim, part);
      demand(traced.claim->method == Method::invariant || trace.measures(traced.claim->id), part,
             fmt::format("names {}, which is no invariant", traced.claim->id));
      for (const std::string_view name : traced.needs)
        demand(std::ranges::count(trace.lines, name, &LineKind::name) > 0, part,
               fmt::format("has no line {}, which {} needs", name, traced.claim->id));
    }
  }

  void check_versions(const Paper& paper) const {
    for (const std::string_view subject : paper.published) {
      demand(std::ranges::count(paper.repaired, subject) == 0,
             fmt::format("the subject '{}'", subject), "is both published and repaired");
    }
  }

  void check(const Suite& suite) {
    const std::string part = fmt::format("the suite '{}' of '{}'", suite.name, suite.subject);
    demand(!suite.subject.empty() && suite.generate && suite.check && suite.batch > 0, part,
           "needs a subject, a generator, a check and a batch of at least 1");
    demand_new(part);
    check_claims(suite.checks, part);
  }

  void check(const Experiment& experiment) const {
    const std::string part = fmt::format("an experiment on '{}'", experiment.subject);
    demand(!experiment.subject.empty() && experiment.run, part, "needs a subject and a run");
    check_claims(experiment.checks, part);
  }

  void check(const BoundedProof& proof) {
    const std::string part = fmt::format("the bounded proof of '{}'", proof.subject);
    demand(proof.check && !proof.claims.empty(), part, "needs claims and a check");
    demand(!proof.settings || !proof.settings_text.empty(), part,
           "has settings, so its verdict needs a settings_text");
    for (const Claim* claim : proof.claims) {
      demand_listed(claim, part);
      demand(claim->method == Method::invariant, part,
             fmt::format("names {}, which is no invariant", claim->id));
      demand(!suites_for(papers_, claim->id, proof.subject).empty(), part,
             fmt::format("names {}, which no suite of that subject checks", claim->id));
    }
  }

  void check(const Specification& specification) const {
    for (const std::string& id : claims_named_in(specification.text)) {
      demand(find_claim(papers_, id) != nullptr, specification.file,
             fmt::format("names a claim {} that is not among the paper's claims", id));
      demand(!is_script(specification.text) ||
                 header_values(specification.text, "subject").size() == 1,
             specification.file, "names a claim, so it needs one '; subject:' line");
    }
  }

  std::span<const Paper> papers_;
  std::string_view title_;
  std::set<std::string> seen_;
};

}  // namespace

void validate(std::span<const Paper> papers) { Validator(papers).run(); }

}  // namespace pathproof::detail
