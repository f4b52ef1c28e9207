#include <pathproof/audit/runner/catalog.hpp>
#include <pathproof/model/errors.hpp>
#include <pathproof/properties/bmssp/claims.hpp>
#include <pathproof/properties/bundle/claims.hpp>
#include <pathproof/properties/classical/claims.hpp>
#include <pathproof/properties/forward_backward/claims.hpp>
#include <pathproof/properties/sssp/claims.hpp>

#include <fmt/core.h>
#include <fnmatch.h>

namespace pathproof::detail {
namespace {

template <class Group>
const Check* find_in(const std::vector<Group>& groups, std::string_view claim,
                     std::string_view subject) {
  for (const Group& group : groups) {
    if (const Check* check = check_in(group, claim, subject)) return check;
  }
  return nullptr;
}

}  // namespace

const std::vector<Paper>& papers() {
  static const std::vector<Paper> all{
      sssp_claims::paper(),   dijkstra_claims::paper(), bmssp_claims::paper(),
      bundle_claims::paper(), fb_claims::paper(),
  };
  return all;
}

std::vector<const Claim*> select_claims(std::span<const Paper> among,
                                        std::span<const std::string> globs) {
  std::vector<const Claim*> selected;
  std::vector<bool> matched(globs.size());
  for (const Paper& paper : among) {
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
          "no claim matches '{}'; see pathproof list claims, and quote a glob such as 'bmssp.*'. A "
          "graph file goes after --graph",
          globs[i]));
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

const Check* find_check(std::span<const Paper> among, std::string_view claim,
                        std::string_view subject) {
  for (const Paper& paper : among) {
    if (const Check* check = find_in(paper.suites, claim, subject)) return check;
    if (const Check* check = find_in(paper.experiments, claim, subject)) return check;
  }
  return nullptr;
}

}  // namespace pathproof::detail
