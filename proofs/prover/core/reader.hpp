// Reads a checked specification, with its includes, into claims and their obligations. The files of
// this folder are all that a `checked` proof trusts of pathproof's logic. docs/specifications.md
// describes the format.
#pragma once

#include <pathproof/proofs/prover/core/system.hpp>

#include <cstdint>
#include <functional>
#include <memory>

namespace pathproof::detail {

inline constexpr std::size_t most_specification_bytes = 1'000'000;
inline constexpr std::size_t most_specification_files = 100;

struct StatedClaim {
  std::string id;
  std::string subject;
  std::string place;
  // The author's words. Nothing is proved of them.
  std::string statement;
  Terms notes;
  // What is proved, as the file has it but without hints.
  Terms formulas;
  // The lemmas among those.
  Terms lemmas;
  bool is_of_runs = false;
  bool terminates = false;
  Basis basis;
};

struct StatedAxiom {
  std::string name;
  std::string formula;
  // It comes from the shared theory, and not from the author's own files.
  bool is_shared = false;
};

// Empty if there is no such file.
using TextOfFile = std::function<std::optional<std::string>(const std::string& name)>;

class CheckedSpecification {
 public:
  // Throws an InputError, with the file and line, where the text does not keep the format.
  CheckedSpecification(const std::string& file, TextOfFile text_of, TextOfFile theory_of);
  CheckedSpecification(const CheckedSpecification&) = delete;
  CheckedSpecification& operator=(const CheckedSpecification&) = delete;

  [[nodiscard]] const Logic& logic() const { return logic_; }
  // Null if it has none.
  [[nodiscard]] const System* system() const { return system_.get(); }
  [[nodiscard]] const std::vector<StatedAxiom>& axioms() const { return axioms_; }
  // Those of the file itself, and not of its includes.
  [[nodiscard]] const std::vector<StatedClaim>& claims() const { return claims_; }

 private:
  enum class Source : std::uint8_t { root, include, theory };

  void read_file(const Form& origin, const std::string& name, Source source);
  void read(const Form& form, const std::string& file, Source source);
  bool read_declaration(const Form& form);
  void read_axiom(const Form& form, bool is_shared);
  void read_claim(const Form& form);
  void read_part(const Form& part, StatedClaim& claim);
  void prove_runs();

  TextOfFile text_of_;
  TextOfFile theory_of_;
  std::set<std::pair<std::string, bool>> files_;
  Logic logic_;
  std::unique_ptr<System> system_;
  Terms finite_sorts_;
  std::vector<StatedAxiom> axioms_;
  std::vector<StatedClaim> claims_;
  std::optional<Form> termination_;
};

}  // namespace pathproof::detail
