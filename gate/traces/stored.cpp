#include <pathproof/audit/results/report_json.hpp>
#include <pathproof/gate/traces/stored.hpp>
#include <pathproof/model/text/named.hpp>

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

void call_row_fields(Archive& archive, CallRow& row) {
  constexpr std::uint64_t deepest = 100;
  archive.required("depth", row.depth, CountForm{.most = deepest});
  archive.required("text", row.text);
  archive.required(
      "role", row.role,
      text_form(
          [](CallRow::Role role) { return roles.at(static_cast<std::size_t>(role)).name; },
          [](std::string_view name) { return find_named(roles, "role of a call", name).role; }));
}

void traced_claim_fields(Archive& archive, Result& claim) {
  result_fields(archive, claim, /*given_graph=*/false);
  if (!archive.reading()) return;
  // They follow from the lines seen, which another shard may add to.
  claim.statement.clear();
  claim.evidence.clear();
}

}  // namespace

void trace_tally_fields(Archive& archive, TraceTally& tally) {
  archive.required("claims", tally.claims, list_form(traced_claim_fields));
  archive.nested("traced", [&] {
    archive.required("cases", tally.traced);
    archive.required("exact", tally.exact);
    archive.required("largest_at_goal", tally.largest_at_goal);
    archive.required("lines", tally.lines);
    archive.required("branches", tally.branches);
  });
}

void lemma_detail_fields(Archive& archive, LemmaDetails& details) {
  archive.optional("erratum", details.erratum);
  archive.unless_empty("calls", details.calls, list_form(call_row_fields));
  archive.unless_empty("trace_line", details.line);
  archive.unless_empty("cause_line", details.cause_line);
}

}  // namespace pathproof::detail
