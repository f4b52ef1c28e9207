// What D costs, and how many pairs go into it: Lemma 3.3, Remark 3.5, and the direct Inserts.
#include <pathproof/properties/bmssp/watch/lemmas.hpp>

#include <fmt/format.h>

namespace pathproof::detail::bmssp_claims {

// block_list.cpp checks it on our own structure, and the gate on the counts in a trace.
constexpr Claim queue_cost{
    "bmssp.lemma-3.3.cost", "Lemma 3.3",
    "Amortised, Insert costs O(max(1, log(N/M))), BatchPrepend O(L max(1, log(L/M))) and Pull "
    "O(|S'|), even against an adversary of the selection.",
    count};

constexpr Claim queue_load{
    "bmssp.remark-3.5", "Remark 3.5",
    "For out-degree D, a call puts at most (3D + 4) k 2^(lt) pairs in its structure, and "
    "|K| <= D |U_i|."};

// An iteration adds at most D pairs for each vertex of U_i, and puts back at most |S_i| <= |U_i|.
// The U_i total less than 3k 2^(lt) by Lemma 3.9, and P adds at most 2^(lt).
void remark_3_5(const Call& call, std::size_t size_of_K, Lemma& check) {
  const std::uint64_t D = call.sizes.out_degree;
  // No run makes 2^32 insertions, and the cap keeps the product from overflowing.
  const std::uint64_t quota = std::min<std::uint64_t>(call.quota(), UINT32_MAX);
  check.exercised_if(size_of_K > 0);
  check.at_most("|K|", size_of_K, "D |U_i|", D * call.size_of_U_i);
  check.at_most("the number of pairs put in", call.insertions, "(3D + 4) k 2^(lt)",
                (3 * D + 4) * quota);
}

constexpr Claim insert_once{"bmssp.insert-once", "Section 3.2",
                            "In a whole run, an edge causes at most one direct Insert."};

void one_insert_an_edge(Vertex from, Vertex to, bool inserted_before, Lemma& check) {
  check.exercised_if(true);
  check.that(
      !inserted_before,
      [&] {
        return fmt::format("vertex {} had been inserted by the edge from {} before", to, from);
      },
      to);
}

}  // namespace pathproof::detail::bmssp_claims
