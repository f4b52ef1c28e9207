#include <pathproof/model/errors.hpp>
#include <pathproof/model/text/s_expressions.hpp>
#include <pathproof/proofs/prover/evaluator/definitions.hpp>

#include <fmt/format.h>
#include <z3++.h>

#include <algorithm>
#include <map>
#include <stdexcept>

namespace pathproof::detail {
namespace {

using Kind = Term::Kind;

// Why a definition cannot be evaluated. It may still serve in proofs.
struct Obstacle : std::runtime_error {
  using std::runtime_error::runtime_error;
};

template <class Named>
const Named* find_named(const std::vector<Named>& all, std::string_view name) {
  const auto found = std::ranges::find(all, name, &Named::name);
  return found == all.end() ? nullptr : &*found;
}

template <class Id>
void add_once(std::vector<Id>& ids, Id id) {
  if (std::ranges::find(ids, id) == ids.end()) ids.push_back(id);
}

// The comment lines at the end of `gap`, which is the text between two commands.
std::string comment_ending(std::string_view gap) {
  std::string comment;
  while (gap.ends_with('\n')) {
    gap.remove_suffix(1);
    const std::string_view line = gap.substr(gap.rfind('\n') + 1);
    gap.remove_suffix(line.size());
    const std::size_t words = line.find_first_not_of("; ");
    if (!line.starts_with(';') || words == std::string_view::npos) break;
    comment = fmt::format("{}{}{}", line.substr(words), comment.empty() ? "" : " ", comment);
  }
  return comment;
}

// Z3's parser would expand a define-fun where it is used, and its name would be lost to
// explanations. So it is given each one as a declared function and an equation.
std::string as_equation(const Definition& definition, const std::vector<std::string>& sorts,
                        std::string_view parameters, std::string_view body) {
  std::string domain;
  std::string call = definition.name;
  for (const SortId sort : definition.domain) domain += " " + sorts[sort];
  for (const std::string& name : definition.parameter_names) call += " " + name;
  const std::string equation = definition.domain.empty()
                                   ? fmt::format("(= {} {})", call, body)
                                   : fmt::format("(forall {} (= ({}) {}))", parameters, call, body);
  return fmt::format("(declare-fun {} ({}) {}) (assert {})", definition.name, domain,
                     sorts[definition.range], equation);
}

Kind operator_kind(const z3::func_decl& function) {
  static const std::map<Z3_decl_kind, Kind> kinds{
      {Z3_OP_AND, Kind::all},           {Z3_OP_OR, Kind::any},
      {Z3_OP_NOT, Kind::negation},      {Z3_OP_IMPLIES, Kind::implication},
      {Z3_OP_ITE, Kind::choice},        {Z3_OP_EQ, Kind::equal},
      {Z3_OP_DISTINCT, Kind::distinct}, {Z3_OP_XOR, Kind::distinct},
      {Z3_OP_LT, Kind::less},           {Z3_OP_LE, Kind::at_most},
      {Z3_OP_GT, Kind::greater},        {Z3_OP_GE, Kind::at_least},
      {Z3_OP_ADD, Kind::sum},           {Z3_OP_SUB, Kind::difference},
      {Z3_OP_UMINUS, Kind::difference}, {Z3_OP_MUL, Kind::product},
      {Z3_OP_DIV, Kind::quotient},      {Z3_OP_TO_REAL, Kind::to_real}};
  const auto found = kinds.find(function.decl_kind());
  if (found == kinds.end()) throw Obstacle("the operator " + function.name().str());
  return found->second;
}

// Turns the body of one definition from Z3's terms into ours, and notes what it uses.
class Translator {
 public:
  Translator(const Definitions& known, Definition& definition)
      : known_(known), definition_(definition), scope_(definition.parameter_names) {}

  Term translate(const z3::expr& from) {
    if (from.is_quantifier()) return quantified(from, 0);
    Term term{.sort = sort_of(from.get_sort())};
    if (from.is_var()) {
      term.kind = Kind::variable;
      term.index = std::ssize(scope_) - 1 - Z3_get_index_value(from.ctx(), from);
      term.name = scope_[term.index];
    } else if (from.is_true() || from.is_false()) {
      term.index = from.is_true() ? 1 : 0;
    } else if (from.is_numeral()) {
      term.real = Exact::parse(Z3_get_numeral_string(from.ctx(), from));
      if (term.sort == int_sort && !from.is_numeral_i64(term.index)) {
        throw Obstacle("an Int beyond 64 bits");
      }
    } else {
      name_function(from.decl(), term);
      for (unsigned i = 0; i < from.num_args(); ++i) {
        term.operands.push_back(translate(from.arg(i)));
      }
    }
    return term;
  }

 private:
  [[nodiscard]] SortId sort_of(const z3::sort& sort) const {
    const auto found = std::ranges::find(known_.sorts(), sort.name().str());
    if (found == known_.sorts().end()) throw Obstacle("the sort " + sort.name().str());
    return static_cast<SortId>(found - known_.sorts().begin());
  }

  // One term for each variable that the quantifier binds, from the given one on.
  Term quantified(const z3::expr& from, unsigned variable) {
    z3::context& context = from.ctx();
    if (variable == Z3_get_quantifier_num_bound(context, from)) return translate(from.body());
    if (from.is_lambda()) throw Obstacle("a lambda");
    const SortId sort = sort_of({context, Z3_get_quantifier_bound_sort(context, from, variable)});
    if (!is_declared_sort(sort)) throw Obstacle("a quantifier over " + known_.sorts()[sort]);
    add_once(definition_.sorts_used, sort);
    Term term{
        .kind = from.is_forall() ? Kind::for_all : Kind::exists,
        .index = sort,
        .name = z3::symbol(context, Z3_get_quantifier_bound_name(context, from, variable)).str()};
    scope_.push_back(term.name);
    term.operands.push_back(quantified(from, variable + 1));
    scope_.pop_back();
    return term;
  }

  void name_function(const z3::func_decl& function, Term& term) {
    term.name = function.name().str();
    if (function.decl_kind() != Z3_OP_UNINTERPRETED) {
      term.kind = operator_kind(function);
      if (term.kind == Kind::choice) term.name = "ite";  // Z3 calls it "if".
    } else if (const Definition* used = find_named(known_.definitions(), term.name)) {
      if (used == &definition_) throw Obstacle("itself");
      if (!used->obstacle.empty()) throw Obstacle(used->obstacle);
      term.kind = Kind::defined;
      term.index = used - known_.definitions().data();
      for (const std::size_t each : used->functions_used)
        add_once(definition_.functions_used, each);
      for (const SortId each : used->sorts_used) add_once(definition_.sorts_used, each);
    } else {
      term.kind = Kind::declared;
      term.index = static_cast<std::int64_t>(known_.function(term.name));
      add_once<std::size_t>(definition_.functions_used, term.index);
    }
  }

  const Definitions& known_;
  Definition& definition_;
  std::vector<std::string> scope_;
};

void translate_bodies(const std::string& script, const Definitions& known,
                      std::vector<Definition>& definitions) try {
  z3::context context;
  const z3::expr_vector equations = context.parse_string(script.c_str());
  int next = 0;
  for (Definition& definition : definitions) {
    const z3::expr stated = equations[next++];
    const z3::expr equation = definition.domain.empty() ? stated : stated.body();
    try {
      definition.body = Translator(known, definition).translate(equation.arg(1));
    } catch (const Obstacle& obstacle) {
      definition.obstacle = obstacle.what();
    }
    if (definition.obstacle.empty() && definition.body.sort != definition.range) {
      throw std::logic_error(fmt::format("the body of {} has the wrong sort", definition.name));
    }
  }
} catch (const z3::exception& error) {
  throw std::logic_error(fmt::format("Z3 cannot read the definitions: {}", error.msg()));
}

}  // namespace

Definitions::Definitions(std::string_view text) {
  std::string script;
  const char* previous_end = text.data();
  for (const std::string_view command : expressions_in(text)) {
    const std::string_view gap(previous_end, command.data());
    previous_end = command.data() + command.size();
    const std::vector<std::string_view> parts = parts_of(command);
    const auto is = [&](std::string_view keyword, std::size_t length) {
      return parts.size() == length && parts[0] == keyword;
    };
    script += gap;
    if (is("define-fun", 5)) {
      Definition definition{{std::string(parts[1]), {}, sort(parts[3])}};
      definition.comment = comment_ending(gap);
      for (const std::string_view parameter : parts_of(parts[2])) {
        definition.parameter_names.emplace_back(parts_of(parameter).at(0));
        definition.domain.push_back(sort(parts_of(parameter).at(1)));
      }
      script += as_equation(definition, sorts_, parts[2], parts[4]);
      definitions_.push_back(std::move(definition));
    } else if (is("declare-fun", 4) || is("declare-const", 3)) {
      Function function{std::string(parts[1]), {}, sort(parts.back())};
      for (const std::string_view name : parts_of(parts[2])) function.domain.push_back(sort(name));
      functions_.push_back(std::move(function));
      script += command;
    } else if (is("declare-sort", 3)) {
      sorts_.emplace_back(parts[1]);
      script += command;
    } else {
      throw std::logic_error(fmt::format("{} is no declaration or definition", command));
    }
    // SMT-LIB would tell two such apart by their sorts.
    const auto uses = std::ranges::count(functions_, parts[1], &Function::name) +
                      std::ranges::count(definitions_, parts[1], &Function::name);
    if (uses > 1) throw std::logic_error(fmt::format("two functions are named {}", parts[1]));
  }
  translate_bodies(script, *this, definitions_);
}

SortId Definitions::sort(std::string_view name) const {
  const auto found = std::ranges::find(sorts_, name);
  if (found == sorts_.end())
    throw InputError(fmt::format("in the specification, no sort is named {}", name));
  return static_cast<SortId>(found - sorts_.begin());
}

std::size_t Definitions::function(std::string_view name) const {
  if (const Function* found = find_named(functions_, name)) return found - functions_.data();
  throw InputError(fmt::format("in the specification, no declared function is named {}", name));
}

const Definition& Definitions::definition(std::string_view name) const {
  if (const Definition* found = find_named(definitions_, name)) return *found;
  throw InputError(fmt::format("in the specification, no definition is named {}", name));
}

std::vector<std::string_view> Definitions::actions() const {
  std::vector<std::string_view> names;
  for (const Definition& definition : definitions_) {
    if (definition.name.starts_with("action.")) names.emplace_back(definition.name);
  }
  return names;
}

}  // namespace pathproof::detail
