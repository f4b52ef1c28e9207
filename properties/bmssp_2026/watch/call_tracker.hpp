// Keeps the calls of a run up to date, and applies each lemma at the moment of which it speaks.
#pragma once

#include <pathproof/properties/bmssp_2026/watch/lemmas.hpp>

#include <deque>

namespace pathproof::detail::successor_claims {

class CallTracker {
 public:
  // `repaired` checks the statements that erratum 9 mends, in place of the printed ones.
  CallTracker(Findings& findings, const bmssp_claims::TruthTeller& teller, TrueTree truth,
              const Sizes& sizes, bool repaired);

  [[nodiscard]] const TrueTree& truth() const { return truth_; }
  [[nodiscard]] const Call& current() const { return calls_.back(); }
  // "level 2, iteration 3"
  [[nodiscard]] std::string call_text() const;
  [[nodiscard]] std::string loop_text() const;

  // A trace gives these alone.
  void set_complete(Vertex vertex, bool complete) { truth_.set_complete(vertex, complete); }
  void call(std::uint32_t level, Limit B, Vertices S);
  void pivots(Vertices P, Vertices Q, Vertices W);
  // Makes the sets of a Returned, which last until the next call of this.
  [[nodiscard]] Returned returned(Limit bound, std::weak_ordering against_B, Vertices U,
                                  std::optional<Vertices> D);
  // The lemmas that no erratum breaks; the others on the call's result; and those on its caller.
  void conclude_as_printed(const Returned& result);
  void conclude(const Returned& result);
  void leave(const Returned& result);

  void search(Vertex root);
  void valid_edge(Vertex from, Vertex to);
  void search_end(SearchEnd end, std::span<const Link> K);
  void piece(std::span<const Link> F_j, Vertices P_j);
  // Ends FindPivots, in place of `pivots`.
  void forest(Vertices Q, Vertices W);
  void set_pivot(Vertex p_j);
  void set_progress(Limit progress) { calls_.back().progress = std::move(progress); }
  // Costs the size of D and P.
  void between_iterations(Vertices D, const IsLess& is_less);
  void gathered(Vertices overlooked, Vertices S_i);
  void adopt(Vertices W);
  void edge_inserts(Scan scan, std::size_t edge, Vertex from, Vertex to);

 private:
  // The calls at one depth share their sets, and so cost their own size rather than n.
  struct Depth {
    explicit Depth(Vertex n) : S(n), union_of_U_i(n), returned(n) {}

    VertexSet S;
    VertexSet union_of_U_i;
    VertexSet returned;
    // Each member of a P_j, with its j, by vertex.
    std::vector<std::pair<Vertex, std::size_t>> set_of;
  };

  // Applies the lemma to the arguments, unless nobody would read the outcome.
  template <class Where, class Function, class... Arguments>
  void apply(const Claim& claim, const Where& where, Function lemma, Arguments&&... arguments);
  // "level 2, S = {0}, B = inf"
  [[nodiscard]] std::string return_text(const Returned& result) const;

  Findings& findings_;
  const bmssp_claims::TruthTeller& teller_;
  TrueTree truth_;
  Sizes sizes_;
  bool repaired_;
  std::vector<Call> calls_;
  std::deque<Depth> depths_;
  Searches found_;
  // W or U, and the keys of a returned D.
  VertexSet given_;
  VertexSet keys_;
  std::vector<Vertex> adopted_;
  // By edge: whether it has caused any Insert, and one on line 24.
  std::vector<std::pair<bool, bool>> inserted_;
};

}  // namespace pathproof::detail::successor_claims
