// The words in which the lemmas are written. They hold no weights, so the lemmas are compiled once,
// and serve exact and symbolic runs alike.
#pragma once

#include <pathproof/properties/bmssp/claims.hpp>
#include <pathproof/properties/bmssp/watch/phrases.hpp>
#include <pathproof/properties/bmssp/watch/slice.hpp>

namespace pathproof::detail::bmssp_claims {

// Worked out apart from the solver's.
struct Sizes {
  Vertex n;
  std::size_t m;
  std::uint64_t k;
  std::uint32_t t;
  std::uint64_t out_degree;
  // 1 for another's program. It may start a level higher, as max(1, l) does, and may go on at
  // |U| = k 2^(lt), as step 6 of the prose does and line 8 does not.
  std::uint32_t leeway = 0;

  // 2^(lt), or 2^32 where that is larger.
  [[nodiscard]] std::uint64_t width(std::uint32_t level) const {
    return std::uint64_t{1} << std::min<std::uint64_t>(std::uint64_t{level} * t, 32);
  }
  // ceil(log n / t)
  [[nodiscard]] std::uint32_t top_level() const {
    std::uint32_t level = 0;
    while (width(level) < n) ++level;
    return level + leeway;
  }
};

// Answers the few questions that need a weight, for the innermost call.
class LabelQueries : public TruthTeller {
 public:
  // Whether the vertex's label is below the bound.
  [[nodiscard]] virtual bool is_below_B(Vertex vertex) const = 0;
  [[nodiscard]] virtual bool is_below_B_i(Vertex vertex) const = 0;
  // Empty if it is not known.
  [[nodiscard]] virtual std::string value_in_D(Vertex key) const = 0;
};

// A call that is under way.
struct Call {
  const Sizes& sizes;
  const LabelQueries& labels;
  std::size_t depth;
  std::uint32_t level;
  Limit B;
  VertexSet& S;
  Subtrees T_S;
  VertexSet& W;
  VertexSet& union_of_U_i;
  // The U of each earlier call at this depth.
  VertexSet& returned_at_depth;
  Keys D;

  std::vector<std::pair<Vertex, Vertex>> F = {};
  std::vector<Vertex> P = {};
  Subtrees T_P = {};
  bool exited_early = false;

  std::uint32_t i = 0;
  Limit progress = {};  // B'_(i-1)
  Slice slice = {};     // T_[B'_(i-1),B)(P)
  std::uint64_t insertions = 0;
  std::size_t size_of_U_i = 0;
  // The least bound above every U_i so far.
  Limit beyond_U_i = {};

  // It got what Lemma 3.1 asks for. The other lemmas promise nothing if it did not.
  bool premises_met = false;
  // Nothing is asked of it: its caller kept a vertex from it, which may have been incomplete.
  bool is_excused = false;
  // Before this iteration, every incomplete vertex below B was in T(D*).
  bool D_is_frontier = false;

  [[nodiscard]] std::uint64_t width() const { return sizes.width(level); }
  // k 2^(lt)
  [[nodiscard]] std::uint64_t quota() const { return sizes.k * width(); }
};

struct Pull {
  Limit B_i;
  std::span<const Vertex> S_i;
};

// What a call returned.
struct Returned {
  Limit bound;  // B'
  std::weak_ordering against_B;
  std::span<const Vertex> U;
  // W', the members of W with a label below B'.
  std::vector<Vertex> W_below = {};
  // B' is the true label of this vertex.
  std::optional<Vertex> vertex_at_bound = {};

  [[nodiscard]] bool is_successful() const { return std::is_eq(against_B); }
  [[nodiscard]] bool is_partial() const { return std::is_lt(against_B); }
};

// As a call begins.
bool lemma_3_1_premises(const Call& call, const TrueTree& truth, Lemma& check);
void one_level_down(const Call& call, const Call& caller, Lemma& check);
// After FindPivots.
void lemma_3_2_cover(const Call& call, const TrueTree& truth, Lemma& check);
void lemma_3_2_sizes(const Call& call, const TrueTree& truth, Lemma& check);
void lemma_3_9_step(const Call& call, Lemma& check);
// Before an iteration.
bool lemma_3_7_a(const Call& call, const TrueTree& truth, Lemma& check);
bool lemma_3_7_b(Call& call, const TrueTree& truth, Lemma& check);
void lemma_3_10(const Call& call, Lemma& check);
// Within one.
void lemma_3_6(const Call& call, const Pull& pull, const TrueTree& truth, Lemma& check);
void remark_3_8(const Call& call, std::span<const Vertex> U_i, std::span<const Vertex> slice,
                const TrueTree& truth, Lemma& check);
void section_3_2_children(const Call& call, std::span<const Vertex> U_i, const TrueTree& truth,
                          Lemma& check);
void one_insert_an_edge(Vertex from, Vertex to, bool inserted_before, Lemma& check);
void remark_3_5(const Call& call, std::size_t size_of_K, Lemma& check);
// As a call returns.
void lemma_3_1(const Call& call, const Returned& result, Lemma& check);
void lemma_3_7(const Call& call, const Returned& result, const TrueTree& truth, Lemma& check);
void algorithm_2(const Call& call, const Returned& result, const TrueTree& truth, Lemma& check);
void lemma_3_9_upper(const Call& call, const Returned& result, Lemma& check);
void lemma_3_9_lower(const Call& call, const Returned& result, Lemma& check);
void lemma_3_9_repaired_step(const Call& call, const Returned& result, Lemma& check);
void lemma_3_11(const Call& call, const Returned& result, Lemma& check);
void section_3_2(const Call& call, const Returned& result, const TrueTree& truth, Lemma& check);

}  // namespace pathproof::detail::bmssp_claims
