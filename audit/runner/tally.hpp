// Adding up evidence, and the rules that turn it into a verdict.
#pragma once

#include <pathproof/audit/paper.hpp>
#include <pathproof/audit/results/result.hpp>

namespace pathproof::detail {

[[nodiscard]] Result blank_result(const Expectation& check, const std::string& subject);

void count_case(Result& result, const Findings::Entry& entry, const Case* input = nullptr);

// Adds a part's evidence. The order of the parts does not change the counts or the verdict.
void absorb(Result& whole, Result part);

// Absorbs the part into the result of its claim and subject, or appends it if there is none.
void add_result(std::vector<Result>& results, Result part);

// A known erratum must show in a search of generated cases, but need not on a given input.
enum class Search { generated, given_input };

// Sets the verdict of an audited claim, and whether it is the expected one.
void decide(Result& result, const Claim& claim, Search search);

}  // namespace pathproof::detail
