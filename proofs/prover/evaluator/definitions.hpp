// The declarations and definitions of an SMT-LIB text, as trees that a Structure can evaluate.
// Z3's parser reads the text, so a formula means here what it means in a proof.
#pragma once

#include <pathproof/model/exact.hpp>

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

namespace pathproof::detail {

// An index into Definitions::sorts(), which begins with the three built in.
using SortId = std::uint32_t;
inline constexpr SortId bool_sort = 0;
inline constexpr SortId int_sort = 1;
inline constexpr SortId real_sort = 2;

[[nodiscard]] constexpr bool is_declared_sort(SortId sort) { return sort > real_sort; }

struct Term {
  enum class Kind : std::uint8_t {
    constant,
    variable,
    declared,
    defined,
    all,
    any,
    negation,
    implication,
    choice,
    equal,
    distinct,
    less,
    at_most,
    greater,
    at_least,
    sum,
    difference,
    product,
    quotient,
    to_real,
    for_all,
    exists,
  };

  Kind kind = Kind::constant;
  SortId sort = bool_sort;
  // A constant that is not a Real; a variable's place among those in scope, outermost first; the
  // index of a function or definition; or the sort that a quantifier binds one variable of.
  std::int64_t index = 0;
  Exact real;
  // The operator, function or variable, as written.
  std::string name;
  std::vector<Term> operands;
};

struct Function {
  std::string name;
  std::vector<SortId> domain;
  SortId range = bool_sort;
};

struct Definition : Function {
  std::vector<std::string> parameter_names;
  // The comment lines directly above it, joined.
  std::string comment;
  Term body;
  // The declared functions that it applies and the sorts that it quantifies over, at any depth.
  std::vector<std::size_t> functions_used;
  std::vector<SortId> sorts_used;
  // What in it no finite structure can evaluate. Empty if there is nothing.
  std::string obstacle;
};

// Immutable, so threads may share one. Every exception is a std::logic_error.
class Definitions {
 public:
  // Throws unless the text is well-formed, and has only declare-sort, declare-fun, declare-const
  // and define-fun, over Bool, Int, Real and the declared sorts.
  explicit Definitions(std::string_view text);

  [[nodiscard]] const std::vector<std::string>& sorts() const { return sorts_; }
  [[nodiscard]] const std::vector<Function>& functions() const { return functions_; }
  [[nodiscard]] const std::vector<Definition>& definitions() const { return definitions_; }

  // Each throws on an unknown name.
  [[nodiscard]] SortId sort(std::string_view name) const;
  [[nodiscard]] std::size_t function(std::string_view name) const;
  [[nodiscard]] const Definition& definition(std::string_view name) const;

  // The names that begin with "action.".
  [[nodiscard]] std::vector<std::string_view> actions() const;

 private:
  std::vector<std::string> sorts_{"Bool", "Int", "Real"};
  std::vector<Function> functions_;
  std::vector<Definition> definitions_;
};

}  // namespace pathproof::detail
