// The gate: tests an outside program on graphs from small to large, and explains its failures.
#pragma once

#include <pathproof/audit/runner/parallel.hpp>
#include <pathproof/gate/stored.hpp>

namespace pathproof::detail {

struct GivenGraph {
  std::string name;
  // An undirected edge is here once in each direction.
  EdgeList<Exact> graph;
  Vertex source = 0;
};

struct GateRequest {
  Invocation invocation;
  Contract contract;
  RunOptions options;
  std::vector<GivenGraph> graphs;
  // No case starts after this many seconds. With `keep_going`, shrinking stops then too.
  std::optional<double> budget;
  // A failure does not end the run.
  bool keep_going = false;
  // The folder of saved failures.
  std::filesystem::path out;
  // The papers that those may name.
  TracedPapers traces;
  std::function<void(const std::string&)> note = [](const std::string&) {};
  Progress progress;
};

// Throws InputError on a program that is missing or speaks another protocol, and on a given graph
// that breaks the contract. On Ctrl-C it ends the program's processes, and then this one.
[[nodiscard]] GateReport run_gate(GateRequest request);

// Runs the program on one witness, which was read from `file`.
[[nodiscard]] GateReport replay_gate(const GateWitness& witness, const std::string& file,
                                     std::vector<std::string> arguments);

}  // namespace pathproof::detail
