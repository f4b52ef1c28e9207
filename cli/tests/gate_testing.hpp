// For the gate's tests: runs it at quick effort on seed 1, and reads back its JSON.
#pragma once

#include <pathproof/cli/tests/testing.hpp>
#include <pathproof/gate/stored.hpp>
#include <pathproof/properties/papers.hpp>

#include <gmock/gmock.h>

namespace pathproof::detail {

using Arguments = std::vector<std::string>;
using Edits = std::vector<std::pair<std::string, std::string>>;

class GateTest : public CommandTest {
 protected:
  // With no saved failures.
  GateReport gate(const Arguments& flags, const Arguments& program) {
    std::filesystem::remove_all(path("out"));
    return gate_again(flags, program);
  }

  GateReport gate_again(const Arguments& flags, const Arguments& program) {
    Arguments arguments{"gate",  "--seed",    "1",      "--effort",       effort,
                        "--out", path("out"), "--json", path("gate.json")};
    arguments.insert(arguments.end(), flags.begin(), flags.end());
    arguments.emplace_back("--");
    arguments.insert(arguments.end(), program.begin(), program.end());
    return report_of(arguments);
  }

  // Runs a command that writes gate.json.
  GateReport report_of(const Arguments& arguments) {
    std::filesystem::remove(path("gate.json"));
    last = run(arguments);
    EXPECT_NE(last.exit, 2) << last.err;
    GateReport report;
    read_stored(path("gate.json"), "result", [&](const Json& document) {
      report = read_gate_report(document, traced_papers());
    });
    return report;
  }

  // No failure is not enough: the run must have judged cases of its own.
  void expect_pass(const GateReport& report) const {
    EXPECT_EQ(report.verdict, GateVerdict::passed) << last.out;
    EXPECT_GT(report.cases, report.saved) << last.out;
  }

  // Replays a witness that holds just these fields of a case, and any others given.
  int replay_case(const std::string& fields, const Arguments& program) {
    Arguments arguments{
        "replay",
        file("case.json", R"({"format": 1, "claim": "gate", "kind": "wrong-distance",
        "preconditions": {"undirected": false, "without": []}, "source": 0, )" +
                              fields + "}"),
        "--"};
    arguments.insert(arguments.end(), program.begin(), program.end());
    last = run(arguments);
    return last.exit;
  }

  // An edited copy of a program of examples/gate/ that takes k and t.
  Arguments traced_example(const std::string& name, const Edits& edits) {
    std::string source = content_of("examples/gate/" + name);
    for (const auto& [old_text, new_text] : edits)
      source.replace(source.find(old_text), old_text.size(), new_text);
    return {python, file(name, source), "{k}", "{t}"};
  }

  static Arguments needs(const GateReport& report) {
    Arguments names;
    for (const Need& need : report.failure.value().needs) names.push_back(need.name);
    return names;
  }

  const std::string faulty = built("gate/faulty");
  const std::string python = "/usr/bin/python3";
  std::string effort = "quick";
  CommandOutcome last;
};

}  // namespace pathproof::detail
