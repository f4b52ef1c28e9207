#include <pathproof/audit/runner/catalog.hpp>
#include <pathproof/audit/runner/specification_header.hpp>
#include <pathproof/model/errors.hpp>
#include <pathproof/model/text/text.hpp>

#include <fmt/format.h>
#include <fnmatch.h>

namespace pathproof::detail {
namespace {

template <class Group>
const Expectation* find_in(const std::vector<Group>& groups, std::string_view claim,
                           std::string_view subject) {
  for (const Group& group : groups) {
    if (const Expectation* check = check_in(group, claim, subject)) return check;
  }
  return nullptr;
}

}  // namespace

std::vector<const Claim*> select_claims(const Catalog& catalog,
                                        std::span<const std::string> globs) {
  std::vector<const Claim*> selected;
  std::vector<bool> matched(globs.size());
  for (const Paper& paper : catalog.papers) {
    for (const Claim* claim : paper.claims) {
      bool wanted = globs.empty();
      for (std::size_t i = 0; i < globs.size(); ++i) {
        if (fnmatch(globs[i].c_str(), std::string(claim->id).c_str(), 0) == 0) {
          wanted = matched[i] = true;
        }
      }
      if (wanted) selected.push_back(claim);
    }
  }
  for (std::size_t i = 0; i < globs.size(); ++i) {
    if (!matched[i]) {
      throw InputError(fmt::format(
          "no claim matches '{}'; see {} list claims, and quote a glob such as 'sssp.*'. A "
          "graph file goes after --graph",
          globs[i], catalog.program));
    }
  }
  return selected;
}

const Claim* find_claim(std::span<const Paper> among, std::string_view id) {
  for (const Paper& paper : among) {
    const auto claim = std::ranges::find(paper.claims, id, &Claim::id);
    if (claim != paper.claims.end()) return *claim;
  }
  return nullptr;
}

const Expectation* find_check(std::span<const Paper> among, std::string_view claim,
                              std::string_view subject) {
  for (const Paper& paper : among) {
    if (const Expectation* check = find_in(paper.suites, claim, subject)) return check;
    if (const Expectation* check = find_in(paper.experiments, claim, subject)) return check;
  }
  return nullptr;
}

std::vector<const Suite*> suites_for(std::span<const Paper> among, std::string_view claim,
                                     std::string_view subject) {
  std::vector<const Suite*> suites;
  for (const Paper& paper : among) {
    for (const Suite& suite : paper.suites) {
      if (check_in(suite, claim, subject) != nullptr) suites.push_back(&suite);
    }
  }
  return suites;
}

bool is_audited(std::span<const Paper> among, const Claim& claim) {
  const auto checks_it = [&](const auto& group) {
    return std::ranges::count(group.checks, &claim, &Expectation::claim) > 0;
  };
  return std::ranges::any_of(among, [&](const Paper& paper) {
    return std::ranges::any_of(paper.suites, checks_it) ||
           std::ranges::any_of(paper.experiments, checks_it);
  });
}

bool is_bounded(std::span<const Paper> among, const Claim& claim) {
  for (const Paper& paper : among) {
    for (const BoundedProof& proof : paper.proofs) {
      if (std::ranges::count(proof.claims, &claim) > 0) return true;
    }
  }
  return false;
}

bool is_specified(std::span<const Paper> among, const Claim& claim) {
  for (const Paper& paper : among) {
    for (const Specification& specification : paper.specifications) {
      if (specification.text.find(claim.id) == std::string::npos) continue;
      if (std::ranges::count(claims_named_in(specification.text), claim.id) > 0) return true;
    }
  }
  return false;
}

std::vector<const Solver<TestWeight>*> solvers_of(std::span<const Paper> among) {
  std::vector<const Solver<TestWeight>*> solvers;
  for (const Paper& paper : among) {
    for (const Solver<TestWeight>& solver : paper.solvers) solvers.push_back(&solver);
  }
  return solvers;
}

const Solver<TestWeight>& find_solver(std::span<const Paper> among, std::string_view name) {
  std::vector<std::string> names;
  for (const Solver<TestWeight>* solver : solvers_of(among)) {
    if (solver->name == name) return *solver;
    names.emplace_back(solver->name);
  }
  throw InputError(
      fmt::format("no solver is called '{}'; {}", name,
                  names.empty() ? "the paper lists none" : "choose from " + join(names, ", ")));
}

std::vector<OwnParameter> own_parameters_of(std::span<const Paper> among, std::string_view subject,
                                            std::span<const OwnParameter> fixed) {
  std::vector<OwnParameter> own;
  for (const Paper& paper : among) std::ranges::copy(paper.parameters, std::back_inserter(own));
  for (const Solver<TestWeight>* solver : solvers_of(among)) {
    if (solver->name != subject) continue;
    std::erase_if(own, [&](const OwnParameter& each) {
      return std::ranges::count(solver->parameters, each.name) == 0;
    });
  }
  for (const OwnParameter& set : fixed)
    std::ranges::replace_if(
        own, [&](const OwnParameter& each) { return each.name == set.name; }, set);
  return own;
}

Version version_of(std::span<const Paper> among, std::string_view claim, std::string_view subject) {
  std::vector<Version> declared;
  for (const Paper& paper : among) {
    const bool is_published = std::ranges::count(paper.published, subject) > 0;
    if (!is_published && std::ranges::count(paper.repaired, subject) == 0) continue;
    declared.push_back(is_published ? Version::published : Version::repaired);
    if (std::ranges::count(paper.claims, claim, &Claim::id) > 0) return declared.back();
  }
  return declared.size() == 1 ? declared.front() : Version::unstated;
}

std::optional<PrintedTrace> trace_printed_by(std::span<const Paper> among,
                                             std::string_view solver) {
  for (const Paper& paper : among) {
    const auto found = std::ranges::find(paper.traced_solvers, solver, &TracedSolver::name);
    if (found != paper.traced_solvers.end()) return PrintedTrace{paper.trace, &*found};
  }
  return std::nullopt;
}

}  // namespace pathproof::detail
