#include <pathproof/audit/results/report_json.hpp>
#include <pathproof/gate/traces/stored.hpp>
#include <pathproof/model/text/named.hpp>

#include <nlohmann/json.hpp>

namespace pathproof::detail {
namespace {

struct NamedRole {
  std::string_view name;
  CallRow::Role role;
};

// In the order of CallRow::Role.
constexpr auto roles = std::to_array<NamedRole>({{"plain", CallRow::Role::plain},
                                                 {"ancestor", CallRow::Role::ancestor},
                                                 {"culprit", CallRow::Role::culprit},
                                                 {"left-out", CallRow::Role::left_out}});

std::map<std::string, std::uint64_t> read_counts(const Json& object) {
  std::map<std::string, std::uint64_t> counts;
  for (const auto& [name, count] : object.items()) counts[name] = read_count(count, name);
  return counts;
}

}  // namespace

void write_tally(Json& document, const TraceTally& tally, const std::vector<Result>& claims) {
  for (const Result& claim : claims) document["claims"].push_back(audited_result_json(claim));
  document["traced"] = {{"cases", tally.traced},
                        {"exact", tally.exact},
                        {"largest_at_goal", tally.largest_at_goal},
                        {"lines", tally.lines},
                        {"branches", tally.branches}};
}

TraceTally read_tally(const Json& document) {
  const Json& traced = document.at("traced");
  const auto count = [&](const char* key) { return read_count(traced.at(key), key); };
  TraceTally tally{.lines = read_counts(traced.at("lines")),
                   .branches = read_counts(traced.at("branches")),
                   .traced = count("cases"),
                   .exact = count("exact"),
                   .largest_at_goal = count("largest_at_goal")};
  for (const Json& object : document.at("claims")) {
    Result& claim = tally.claims.emplace_back(read_audited_result(object));
    // They follow from the lines seen, which another shard may add to.
    claim.statement.clear();
    claim.evidence.clear();
  }
  return tally;
}

void write_lemma_details(Json& failure, const LemmaDetails& details) {
  if (details.erratum) failure["erratum"] = *details.erratum;
  for (const auto& [depth, text, role] : details.calls) {
    failure["calls"].push_back({{"depth", depth},
                                {"text", text},
                                {"role", roles.at(static_cast<std::size_t>(role)).name}});
  }
}

LemmaDetails read_lemma_details(const Json& failure) {
  constexpr std::uint64_t deepest = 100;
  LemmaDetails details;
  if (failure.contains("erratum")) details.erratum = failure.at("erratum").get<int>();
  for (const Json& row : failure.value("calls", Json::array())) {
    details.calls.push_back(
        {static_cast<std::uint32_t>(read_count(row.at("depth"), "depth", deepest)),
         row.at("text").get<std::string>(),
         find_named(roles, "role of a call", row.at("role").get<std::string>()).role});
  }
  return details;
}

}  // namespace pathproof::detail
