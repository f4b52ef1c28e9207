// The top of the page of claims: totals, findings, and what is undecided.
#pragma once

#include <pathproof/cli/reports/digest.hpp>
#include <pathproof/cli/reports/html/markup.hpp>

namespace pathproof::detail {

[[nodiscard]] Markup verdict_badge(const Report& report, const Result& result);

// The drawing and the explanation.
[[nodiscard]] Markup witness_markup(const Catalog& catalog, const Report& report,
                                    const Result& result);

[[nodiscard]] Markup totals_table(const Digest& digest);

// A card for each unexpected witness, and then one for each erratum.
[[nodiscard]] Markup findings_section(const Catalog& catalog, const Report& report,
                                      const Digest& digest);

// Whether findings_section shows the result's witness.
[[nodiscard]] bool is_shown_first(const Digest& digest, const Result& result);

[[nodiscard]] Markup undecided_list(const Digest& digest);

}  // namespace pathproof::detail
