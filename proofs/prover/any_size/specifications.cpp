#include <pathproof/audit/process/interrupt.hpp>
#include <pathproof/audit/runner/specification_header.hpp>
#include <pathproof/formats/text/output_file.hpp>
#include <pathproof/proofs/prover/any_size/counter_model.hpp>
#include <pathproof/proofs/prover/any_size/specifications.hpp>

#include <fmt/format.h>

#include <filesystem>

namespace pathproof::detail {
namespace {

// Empty if the answers are as they should be.
std::string fault_in(const ProverQuery& query, const std::string& z3,
                     const std::optional<std::string>& cvc5) {
  if (z3.empty()) return is_interrupted() ? interrupted_text : "out of time";
  if (const auto error = z3_error(z3, query.lines)) return *error;
  if (query.kind == &contradiction_query) {
    return z3 == "unsat" ? fmt::format("{}: {}", query.place, query.sentence) : "";
  }
  // An obligation is plain SMT-LIB, so if cvc5 cannot read it, the two may take it differently.
  const bool is_refused = query.obligation != nullptr && cvc5 && cvc5->starts_with("(error");
  const bool disagree = is_refused || cvc5 == (z3 == "sat" ? "unsat" : "sat");
  if (z3 == query.kind->answer && !disagree) return "";
  const std::string answers =
      fmt::format("Z3 answered {}{}", z3, disagree ? " and cvc5 answered " + *cvc5 : "");
  if (query.obligation != nullptr)
    return fmt::format("{}: not proved: {} ({})", query.place, query.sentence, answers);
  return fmt::format("{}: {} to '{}, expect {}: {}'", query.place, answers, query.kind->name,
                     query.kind->answer, query.sentence);
}

// A script's evidence lists its queries as if each had gone well.
void forget_queries(Result& result) {
  std::erase_if(result.evidence, [](const std::string& line) {
    return line.starts_with("Proved: ") || line.starts_with("Guard, ");
  });
}

}  // namespace

void SpecificationProofs::add(const Specification& file, std::span<const Specification> among,
                              const std::function<bool(const std::string&)>& is_wanted) {
  ProofPlan& plan = proofs_[&file].plan;
  plan = is_script(file.text) ? plan_script(file, among) : plan_checked(file, among);
  std::erase_if(plan.claims, [&](const PlannedClaim& claim) {
    return is_wanted && !is_wanted(claim.result.claim);
  });
}

void SpecificationProofs::take_on(const Specification& file) {
  Proofs& proofs = proofs_.at(&file);
  for (const PlannedClaim& claim : proofs.plan.claims) {
    for (const std::size_t index : claim.queries) {
      if (proofs.questions.contains(index)) continue;
      const ProverQuery& query = proofs.plan.queries[index];
      const auto [known, is_new] = by_text_.try_emplace(
          script_of(query.lines).append(query.check).append(query.kind->answer), questions_.size());
      proofs.questions[index] = known->second;
      if (is_new) questions_.push_back({&query});
    }
  }
}

void SpecificationProofs::export_to(const std::string& folder) const {
  std::map<std::string, int> uses;
  for (const Question& question : questions_) {
    const ProverQuery& query = *question.query;
    if (query.kind != &proof_query) continue;
    const std::filesystem::path file = query.place.substr(0, query.place.rfind(':'));
    std::string name = fmt::format("{}.{}", file.stem().string(), query.name);
    if (file.has_parent_path()) name = file.parent_path().filename().string() + "." + name;
    std::ranges::replace_if(
        name, [](unsigned char c) { return std::isalnum(c) == 0 && c != '.'; }, '-');
    name.erase(0, name.find_first_not_of(".-"));
    if (const int use = ++uses[name]; use > 1) name += fmt::format("_{}", use);
    std::string heading = fmt::format("{}: {}", query.place, query.sentence);
    std::ranges::replace(heading, '\n', ' ');
    write_file(std::filesystem::path(folder) / (name + ".smt2"),
               fmt::format("; {}\n(set-logic ALL)\n(set-info :status unsat)\n{}(check-sat)\n",
                           heading, script_of(query.lines)));
  }
}

void SpecificationProofs::ask(std::size_t query, Deadline deadline) {
  ProverLimits limits = limits_;
  const auto has_time = [&] {
    const auto left = deadline - std::chrono::steady_clock::now();
    limits.patience = std::min(limits.patience, std::chrono::ceil<std::chrono::milliseconds>(left));
    return limits.patience.count() > 0 && !is_interrupted();
  };
  Question& question = questions_[query];
  if (question.query->kind == &contradiction_query)
    limits = limits.at_most(100'000, std::chrono::seconds(2));
  if (!has_time()) return;
  const std::string script = script_of(question.query->lines);
  const std::string_view expected = question.query->kind->answer;
  question.z3 = ask_z3(script, limits, question.query->check);
  if (question.z3 == expected && has_time()) {
    question.cvc5 = ask_cvc5(script, expected == "sat", limits);
  }
  // An answer that the clock may have cut short is no answer.
  if (!has_time()) question.z3.clear();
}

std::optional<std::size_t> SpecificationProofs::first_fault(const Proofs& proofs,
                                                            const PlannedClaim& claim) const {
  for (const std::size_t index : claim.queries) {
    const Question& question = questions_[proofs.questions.at(index)];
    if (!fault_in(proofs.plan.queries[index], question.z3, question.cvc5).empty()) return index;
  }
  return std::nullopt;
}

void SpecificationProofs::find_counter_models(Deadline deadline) {
  // A search makes up to 30 attempts.
  constexpr std::chrono::seconds longest_attempt(2);
  for (const auto& [file, proofs] : proofs_) {
    if (proofs.questions.empty()) continue;
    for (const PlannedClaim& claim : proofs.plan.claims) {
      const std::optional<std::size_t> index = first_fault(proofs, claim);
      const Obligation* obligation = index ? proofs.plan.queries[*index].obligation : nullptr;
      if (obligation == nullptr) continue;
      Question& question = questions_[proofs.questions.at(*index)];
      const auto left = std::chrono::floor<std::chrono::milliseconds>(
          deadline - std::chrono::steady_clock::now());
      if (left.count() <= 0 || is_interrupted() ||
          (question.z3 != "sat" && question.z3 != "unknown") ||
          std::exchange(question.searched, true)) {
        continue;
      }
      question.counter_model = find_counter_model(
          *proofs.plan.checked, *obligation,
          limits_.at_most(2'000'000,
                          std::min<std::chrono::milliseconds>(longest_attempt, left / 30)));
    }
  }
}

Result SpecificationProofs::judge(const Proofs& proofs, const PlannedClaim& claim) const {
  Result result = claim.result;
  if (proofs.questions.empty()) {
    forget_queries(result);
    return result;
  }
  if (const std::optional<std::size_t> index = first_fault(proofs, claim)) {
    const Question& question = questions_[proofs.questions.at(*index)];
    result.error = fault_in(proofs.plan.queries[*index], question.z3, question.cvc5);
    result.counter_model = question.counter_model;
    if (question.searched && !question.counter_model) {
      result.error += fmt::format(
          "; no counter-model of up to {} vertices was found, so it may only need a hint",
          most_counter_model_vertices);
    }
    forget_queries(result);
    for (const std::size_t other : claim.queries) {
      const ProverQuery& query = proofs.plan.queries[other];
      const std::string& z3 = questions_[proofs.questions.at(other)].z3;
      if (other == *index || query.obligation == nullptr || z3.empty() || z3 == "unsat") continue;
      result.evidence.push_back(
          fmt::format("Also not proved: {} ({})", query.sentence, query.place));
    }
    return result;
  }
  std::vector<std::string> doubts;
  bool has_cvc5 = true;
  for (const std::size_t index : claim.queries) {
    const ProverQuery& query = proofs.plan.queries[index];
    const Question& question = questions_[proofs.questions.at(index)];
    if (query.kind == &contradiction_query) continue;
    has_cvc5 = has_cvc5 && question.cvc5;
    if (question.cvc5 && question.cvc5 != question.z3) {
      doubts.push_back(fmt::format("Checked by Z3 alone, as cvc5 answered {}: {}", *question.cvc5,
                                   query.sentence));
    }
  }
  result.provers = {"z3"};
  if (!has_cvc5) doubts = {"Checked by Z3 alone, as cvc5 is not installed."};
  if (doubts.empty()) result.provers.emplace_back("cvc5");
  result.evidence.insert(result.evidence.end(), doubts.begin(), doubts.end());
  result.verdict = Verdict::proved;
  result.expected = true;
  return result;
}

std::vector<Result> SpecificationProofs::results(const Specification& file) const {
  const Proofs& proofs = proofs_.at(&file);
  std::vector<Result> results;
  results.reserve(proofs.plan.claims.size());
  for (const PlannedClaim& claim : proofs.plan.claims) results.push_back(judge(proofs, claim));
  return results;
}

}  // namespace pathproof::detail
