#include <pathproof/model/errors.hpp>
#include <pathproof/model/large_vector.hpp>
#include <pathproof/model/text/text.hpp>
#include <pathproof/proofs/prover/ledger.hpp>

#include <fmt/format.h>

namespace pathproof::detail {
namespace {

bool is_quantity(const Function& function) {
  return std::ranges::all_of(function.domain, is_declared_sort);
}

// The definition, applied to the one element of each parameter's sort.
Definition applied_to_present(const Definitions& text, std::string_view name) {
  const Definition& open = text.definition(name);
  Definition closed{{open.name, {}, open.range}};
  closed.body = {.kind = Term::Kind::defined,
                 .sort = open.range,
                 .index = &open - text.definitions().data(),
                 .name = open.name};
  for (const SortId sort : open.domain) closed.body.operands.push_back({.sort = sort});
  closed.functions_used = open.functions_used;
  closed.obstacle = open.obstacle;
  return closed;
}

}  // namespace

std::int64_t ceiling_log(const Exact& x) {
  std::int64_t j = 0;
  for (Exact power(1); power < x; power = power + power) ++j;
  return j;
}

std::uint64_t steps_so_far(WorkMeter& meter) {
  const Work work = meter.total();
  return work.edges_scanned + work.queue_operations + thread_cells_filled;
}

Ledger::Ledger(const Definitions& text, Findings& findings)
    : text_(text),
      findings_(findings),
      structure_(text),
      values_(text.functions().size()),
      is_set_(values_.size()) {
  for (SortId sort = real_sort + 1; sort < text.sorts().size(); ++sort)
    structure_.sort(text.sorts()[sort], 1, [](std::size_t) { return "this"; });
  for (std::size_t i = 0; i < values_.size(); ++i) {
    const Function& function = text.functions()[i];
    if (!is_quantity(function)) continue;
    structure_.interpret(function.name, {std::vector(function.domain.size(), Value::Type::integer),
                                         Value::Type::integer,
                                         [this, i](const Value*) { return Value(values_[i]); }});
  }
  if (std::ranges::count(text.functions(), "lg", &Function::name) == 0) return;
  structure_.interpret("lg", {{Value::Type::exact}, Value::Type::integer, [](const Value* x) {
                                return Value(ceiling_log(x->real));
                              }});
}

void Ledger::set(Quantities quantities) {
  for (const auto& [name, value] : quantities) {
    const std::size_t index = text_.function(name);
    values_[index] = value;
    is_set_[index] = true;
  }
}

void Ledger::at_most(const Claim& claim, std::string_view what, std::uint64_t measured,
                     std::string_view bound) {
  if (measured == 0 || !findings_.wants(claim)) return;
  const Definition definition = applied_to_present(text_, bound);
  const Exact most = structure_.amount(definition);
  findings_.exercise(claim);
  if (Exact{} < most) findings_.approach(claim, static_cast<double>(measured) / most.to_double());
  findings_.require(claim, !(most < Exact(measured)), [&] {
    return at_step(fmt::format("{}, with {}", place_, values_in(definition)),
                   fmt::format("{} came to {}, and {} is {:.6g}", what, with_commas(measured),
                               bound, most.to_double()));
  });
}

void Ledger::each_line(std::span<const BoundedLine> lines, const Accounts& accounts) {
  for (const auto& [line, claim] : lines) {
    if (const std::uint64_t operations = accounts.of(line); operations > 0)
      at_most(claim, "its operations", operations, std::string("bound.").append(line->name));
  }
}

void Ledger::sum(const Claim& claim, std::span<const BoundedLine> lines, const Accounts& accounts,
                 std::uint64_t counted, std::string_view bound) {
  std::uint64_t charged = 0;
  for (const BoundedLine& line : lines) charged += accounts.of(line.line);
  findings_.require(claim, charged == counted, [&] {
    return at_step(fmt::format("{} made {}", place_, quantity(counted, "operation")),
                   fmt::format("its lines add up to {}", with_commas(charged)));
  });
  at_most(claim, "all its operations", counted, bound);
}

void Ledger::require(const Claim& claim, std::string_view formula) {
  if (!findings_.wants(claim)) return;
  const Definition definition = applied_to_present(text_, formula);
  findings_.exercise(claim);
  findings_.require(claim, structure_.holds(definition, {}), [&] {
    const Falsehood falsehood = structure_.why_not(definition, {});
    return at_step(place_,
                   fmt::format("{} is false, as {}", falsehood.part, join(falsehood.values, ", ")));
  });
}

void Ledger::measure(const std::function<void()>& run) {
  WorkMeter meter;
  run();
  measured_ = {meter.total(), meter.take_accounts()};
}

void Ledger::check(const Claim& whole, std::span<const BoundedLine> lines) {
  if (!measured_) throw InputError("a Ledger must measure a run before it can check one");
  std::vector<std::string> bounds{"bound.run"};
  for (const BoundedLine& each : lines) bounds.push_back(fmt::format("bound.{}", each.line->name));
  for (const std::string& bound : bounds) {
    for (const std::size_t i : text_.definition(bound).functions_used) {
      const Function& function = text_.functions()[i];
      if (is_quantity(function) && !is_set_[i])
        throw InputError(
            fmt::format("{} uses {}, which the check has not set", bound, function.name));
    }
  }
  const auto& [work, accounts] = *measured_;
  each_line(lines, accounts);
  sum(whole, lines, accounts, work.weight_operations(), "bound.run");
}

std::string Ledger::values_in(const Definition& definition) const {
  std::vector<std::string> values;
  for (const std::size_t i : definition.functions_used) {
    const Function& function = text_.functions()[i];
    if (is_quantity(function)) values.push_back(fmt::format("{} = {}", function.name, values_[i]));
  }
  return join(values, ", ");
}

}  // namespace pathproof::detail
