// What Spira's and the forward-backward algorithm tell an observer, in Wilson and Zwick's terms.
// Override the events of interest. Spira's algorithm has no Q, no median and no requests.
#pragma once

#include <pathproof/model/graph.hpp>

namespace pathproof {

template <Weight W>
struct ForwardBackwardObserver {
  virtual ~ForwardBackwardObserver() = default;

  // The edge (u, v) enters P, from Req[u] if `requested` and else from Out[u]; and it leaves.
  virtual void on_insert_p(Vertex /*u*/, Vertex /*v*/, const W& /*c*/, bool /*requested*/) {}
  virtual void on_extract_p(Vertex /*u*/, Vertex /*v*/, const W& /*c*/) {}
  virtual void on_insert_q(Vertex /*u*/, Vertex /*v*/, const W& /*c*/) {}
  virtual void on_extract_q(Vertex /*u*/, Vertex /*v*/, const W& /*c*/) {}
  virtual void on_request(Vertex /*u*/, Vertex /*v*/, const W& /*c*/) {}
  // v joins S. The source is there from the start.
  virtual void on_settle(Vertex /*v*/, const W& /*d*/) {}
  virtual void on_median(const W& /*M*/) {}
  virtual void on_iteration_end() {}
  // A call of forward(u) or backward(v) had no edge to insert.
  virtual void on_forward_finds_none(Vertex /*u*/) {}
  virtual void on_backward_finds_none(Vertex /*v*/) {}
};

}  // namespace pathproof
