// Reads a script, whose author has written each query. Nothing checks that they add up to a proof.
#include <pathproof/audit/runner/specification_header.hpp>
#include <pathproof/model/text/s_expressions.hpp>
#include <pathproof/proofs/prover/any_size/plan.hpp>

#include <fmt/format.h>

#include <filesystem>
#include <set>
#include <stdexcept>

namespace pathproof::detail {
namespace {

constexpr std::array announced_kinds{&proof_query, &example_query, &weakening_query};

// What the file includes, depth first and once each, and then the file.
void add_with_includes(const Specification& file, std::span<const Specification> among,
                       std::set<std::string_view>& seen, std::vector<const Specification*>& files) {
  if (!seen.insert(file.file).second) return;
  for (const std::string& name : header_values(file.text, "include")) {
    const auto path = (std::filesystem::path(file.file).parent_path() / name).lexically_normal();
    const auto found = std::ranges::find(among, path.string(), &Specification::file);
    if (found == among.end()) {
      throw std::invalid_argument(
          fmt::format("{} includes {}, which is not among the paper's files", file.file, name));
    }
    add_with_includes(*found, among, seen, files);
  }
  files.push_back(&file);
}

// What a proof rests on. It or an include must say so, even where that is nothing.
std::vector<std::string> assumptions_of(std::span<const Specification* const> files) {
  std::vector<std::string> sentences;
  for (const auto& [key, heading, required] :
       {std::tuple{"axiom", "Axiom", true},
        std::tuple{"premise", "Premise that is tested, and not proved", false},
        std::tuple{"induction", "Induction left outside Z3", true}}) {
    const std::size_t before = sentences.size();
    for (const Specification* file : files) {
      for (const std::string& value : header_values(file->text, key)) {
        std::string sentence = fmt::format("{}: {}", heading, value);
        if (std::ranges::count(sentences, sentence) == 0) sentences.push_back(std::move(sentence));
      }
    }
    if (required && sentences.size() == before) {
      throw std::invalid_argument(
          fmt::format("{}: the header has no '; {}:' line", files.back()->file, key));
    }
  }
  return sentences;
}

// One command, and the line of its file that it starts on.
struct ScriptCommand {
  std::string_view file;
  std::size_t line;
  std::string_view text;

  [[nodiscard]] std::string place() const { return fmt::format("{}:{}", file, line); }
};

std::vector<SmtLine> lines_of(std::span<const ScriptCommand> commands) {
  std::vector<SmtLine> lines;
  for (ScriptCommand rest : commands) {
    for (std::size_t end = 0; end != std::string_view::npos; ++rest.line) {
      end = rest.text.find('\n');
      lines.push_back({std::string(rest.text.substr(0, end)), rest.place()});
      rest.text.remove_prefix(end + 1);
    }
  }
  return lines;
}

// If the command asserts (not X), or (and ... (not X)), then what it asserts besides.
std::optional<std::string> without_denial(std::string_view command) {
  const auto starts = [](const std::vector<std::string_view>& parts, std::string_view word) {
    return parts.size() >= 2 && parts[0] == word;
  };
  if (!starts(parts_of(command), "assert")) return std::nullopt;
  const std::string_view formula = parts_of(command)[1];
  const std::vector<std::string_view> parts = parts_of(formula);
  if (starts(parts, "not")) return "";
  if (!starts(parts, "and") || !starts(parts_of(parts.back()), "not")) return std::nullopt;
  return fmt::format("(assert {} true))", std::string_view(formula.data(), parts.back().data()));
}

// Plays the commands as an incremental prover would, but only to see what each query rests on.
class QueryReader {
 public:
  void read(const ScriptCommand& command) {
    const std::vector<std::string_view> parts = parts_of(command.text);
    const std::string_view keyword = parts.empty() ? "" : parts[0];
    const bool one_level = parts.size() == 1 || (parts.size() == 2 && parts[1] == "1");
    if (keyword == "assert" || keyword.starts_with("declare-") || keyword.starts_with("define-")) {
      live_.push_back(command);
    } else if (keyword == "push" && one_level) {
      marks_.push_back(live_.size());
    } else if (keyword == "pop" && one_level) {
      if (marks_.empty()) refuse(command, "this pop has no push");
      live_.resize(marks_.back());
      marks_.pop_back();
    } else if (keyword == "echo" && parts.size() == 2) {
      announce(command, parts[1]);
    } else if ((keyword == "check-sat" && parts.size() == 1) || keyword == "check-sat-using") {
      if (!echo_) refuse(command, "no echo announces this query");
      queries_.back().lines = lines_of(live_);
      queries_.back().check = command.text;
      echo_.reset();
      if (queries_.back().kind == &proof_query) doubt_premises();
    } else {
      refuse(command,
             "only declarations, definitions, assert, push, pop, echo and check-sat may "
             "be used");
    }
  }

  std::vector<ProverQuery> queries() && {
    require_no_echo();
    return std::move(queries_);
  }

 private:
  [[noreturn]] static void refuse(const ScriptCommand& command, std::string_view cause) {
    throw std::invalid_argument(fmt::format("{}: {}", command.place(), cause));
  }

  void require_no_echo() const {
    if (echo_) refuse(*echo_, "no check-sat follows this echo");
  }

  void announce(const ScriptCommand& command, std::string_view quoted) {
    require_no_echo();
    echo_ = command;
    for (const QueryKind* kind : announced_kinds) {
      const std::string lead = fmt::format("\"{}, expect {}: ", kind->name, kind->answer);
      if (!quoted.starts_with(lead)) continue;
      const std::string_view sentence = quoted.substr(lead.size(), quoted.size() - lead.size() - 1);
      queries_.push_back(
          {kind, fmt::format("line-{}", command.line), std::string(sentence), command.place()});
      return;
    }
    refuse(command, "this echo announces no proof, example or weakening");
  }

  // The premises of a proof are all but the denial that it ends with. Where it ends otherwise, only
  // what lies outside its last push is sure to be a premise.
  void doubt_premises() {
    std::vector<ScriptCommand> premises = live_;
    const auto rest = live_.empty() ? std::nullopt : without_denial(live_.back().text);
    if (rest) {
      premises.back().text = *rest;
    } else {
      premises.resize(marks_.empty() ? 0 : marks_.back());
    }
    const ProverQuery& proof = queries_.back();
    queries_.push_back({&contradiction_query, proof.name,
                        fmt::format("the premises of '{}' contradict each other", proof.sentence),
                        proof.place, lines_of(premises)});
  }

  std::vector<ScriptCommand> live_;
  std::vector<std::size_t> marks_;
  // The one that still awaits its check-sat.
  std::optional<ScriptCommand> echo_;
  std::vector<ProverQuery> queries_;
};

std::vector<ScriptCommand> commands_in(const Specification& file) try {
  std::vector<ScriptCommand> commands;
  const char* counted = file.text.data();
  std::size_t line = 1;
  for (const std::string_view text : expressions_in(file.text)) {
    line += std::count(std::exchange(counted, text.data()), text.data(), '\n');
    commands.push_back({file.file, line, text});
  }
  return commands;
} catch (const std::invalid_argument& fault) {
  throw std::invalid_argument(fmt::format("{}: {}", file.file, fault.what()));
}

std::vector<ProverQuery> queries_in(std::span<const Specification* const> files) {
  QueryReader reader;
  for (const Specification* file : files) {
    for (const ScriptCommand& command : commands_in(*file)) reader.read(command);
  }
  std::vector<ProverQuery> queries = std::move(reader).queries();
  for (const QueryKind* kind : announced_kinds) {
    if (std::ranges::count(queries, kind, &ProverQuery::kind) > 0) continue;
    throw std::invalid_argument(
        fmt::format("{}: the file has no {}", files.back()->file, kind->name));
  }
  return queries;
}

}  // namespace

ProofPlan plan_script(const Specification& file, std::span<const Specification> among) {
  ProofPlan plan;
  PlannedClaim common{{.structure = "unchecked"}};
  try {
    std::set<std::string_view> seen;
    std::vector<const Specification*> files;
    add_with_includes(file, among, seen, files);
    common.result.evidence = assumptions_of(files);
    plan.queries = queries_in(files);
  } catch (const std::invalid_argument& fault) {
    common.result.error = fault.what();
  }
  for (const ProverQuery& query : plan.queries) {
    common.queries.push_back(common.queries.size());
    if (query.kind == &contradiction_query) continue;
    common.result.evidence.push_back(fmt::format("{}: {}", query.kind->heading, query.sentence));
  }
  const std::vector<std::string> statements = header_values(file.text, "statement");
  if (!statements.empty()) common.result.statement = statements.front();
  common.result.subject = header_values(file.text, "subject").at(0);
  for (std::string& claim : header_values(file.text, "claim")) {
    plan.claims.emplace_back(common).result.claim = std::move(claim);
  }
  return plan;
}

}  // namespace pathproof::detail
