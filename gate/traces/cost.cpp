#include <pathproof/audit/runner/given_graph.hpp>
#include <pathproof/gate/protocol/fit.hpp>
#include <pathproof/gate/traces/cost.hpp>
#include <pathproof/model/text/text.hpp>

#include <fmt/format.h>

#include <algorithm>

namespace pathproof::detail {
namespace {

// M is multiplied by 16, twice. Sorting N pairs takes about log2 N comparisons for each, so a
// structure that sorts pays at least 4 more at each step, and as much at the second as at the
// first. Selection in linear time also rises at first, but by less and less: for medians of medians
// the second rise is about 16^-0.36, or 0.37, of the first. Each limit lies between the two. One
// rise alone shows nothing, since a block may happen to be split at one size and not at another.
constexpr std::array<std::uint32_t, 3> exponents{4, 8, 12};
constexpr double least_rise = 2;
constexpr double least_share = 2.0 / 3;
// A refutation must hold for every choice of one run at each size.
constexpr int confirming_runs = 5;
// With fewer values most weights would tie, and ties can hand a structure its pairs in order.
constexpr std::int64_t least_heaviest = 1'000'000;

// The comparisons for each pair in each run, at each size.
using Samples = std::array<std::vector<double>, exponents.size()>;

// The first rise lies between two values.
bool rises_like_sorting(double least_first, double most_first, double second) {
  return std::min(least_first, second) >= least_rise && second >= least_share * most_first;
}

double median_of(std::vector<double> runs) {
  std::ranges::sort(runs);
  return runs[runs.size() / 2];
}

bool is_whole_series(const Samples& samples) {
  return std::ranges::none_of(samples, &std::vector<double>::empty);
}

bool rises_in_the_median(const Samples& samples) {
  if (!is_whole_series(samples)) return false;
  const auto& [small, medium, large] = samples;
  const double first = median_of(medium) - median_of(small);
  return rises_like_sorting(first, first, median_of(large) - median_of(medium));
}

bool rises_in_every_run(const Samples& samples) {
  using std::ranges::max, std::ranges::min;
  const auto& [small, medium, large] = samples;
  return std::ranges::all_of(samples,
                             [](const auto& runs) { return runs.size() == confirming_runs; }) &&
         rises_like_sorting(min(medium) - max(small), max(medium) - min(small),
                            min(large) - max(medium));
}

Case workload_of(const Contract& contract, std::uint32_t exponent, Random& random) {
  constexpr std::int64_t usual_heaviest = 1'000'000'000;
  Case input = contract.trace->cost->workload(
      random, exponent, std::min(usual_heaviest, contract.max_weight.value_or(INT64_MAX)));
  input.undirected = contract.undirected;
  const Parameters parameters = input.parameters;
  fit(contract, input, random);
  input.parameters = parameters;
  return input;
}

class CostMeter {
 public:
  CostMeter(const Contract& contract, const Case& first, const Spend& spend)
      : contract_(contract),
        first_(first),
        spend_(spend),
        random_(graph_digest(first)),
        samples_(contract.trace->cost->operations.size()) {}

  // One run at each size. Returns why that could not be done, if so.
  std::optional<std::string> measure() {
    if (contract_.max_weight.value_or(least_heaviest) < least_heaviest)
      return fmt::format("that takes a --max-weight of at least {}", with_commas(least_heaviest));
    std::vector<Case> cases;
    for (const std::uint32_t exponent : exponents) {
      cases.push_back(cases.empty() && runs_ == 0 ? first_
                                                  : workload_of(contract_, exponent, random_));
    }
    if (const Vertex n = cases.back().graph.vertex_count; n > contract_.max_vertices.value_or(n))
      return fmt::format("that takes a --max-vertices of at least {}", with_commas(n));
    if (const auto cause = breach(contract_, cases.back())) return "its largest graph " + *cause;
    for (std::size_t size = 0; size < cases.size(); ++size) {
      const std::optional<std::vector<Spending>> spent = spend_(cases[size]);
      if (!spent) return "the run ended first";
      if (auto reason = record(size, *spent)) return reason;
    }
    return std::nullopt;
  }

  [[nodiscard]] const std::vector<Samples>& samples() const { return samples_; }

  [[nodiscard]] Result result() const {
    const TracedCost& cost = contract_.trace->cost.value();
    Result result{.claim = std::string(cost.claim->id), .subject = "program"};
    result.cases = result.exercised = runs_;
    for (std::size_t i = 0; i < samples_.size(); ++i) {
      for (std::size_t size = 0; size < exponents.size() && is_whole_series(samples_[i]); ++size) {
        result.points.push_back({std::string(cost.operations[i].what),
                                 static_cast<double>(1U << exponents.at(size)),
                                 median_of(samples_[i].at(size))});
      }
    }
    return result;
  }

 private:
  std::optional<std::string> record(std::size_t size, const std::vector<Spending>& spent) {
    ++runs_;
    if (spent.empty()) return "it did not take the k and t that it was given, or printed no counts";
    const std::uint64_t block_size = 1U << exponents.at(size);
    std::uint64_t most_pairs = 0;
    std::uint64_t total = 0;
    for (std::size_t i = 0; i < spent.size(); ++i) {
      const auto [pairs, comparisons] = spent[i];
      most_pairs = std::max(most_pairs, pairs);
      total += comparisons.value_or(0);
      if (pairs < block_size) continue;
      if (!comparisons)
        return fmt::format("it gave no count for {}", contract_.trace->cost->operations[i].what);
      samples_[i].at(size).push_back(static_cast<double>(*comparisons) /
                                     static_cast<double>(pairs));
    }
    if (most_pairs < 2 * block_size) return "the structure never held 2M pairs";
    // Even the least of them takes that many to find.
    if (total + 1 < most_pairs) return "it reported fewer comparisons than pairs";
    return std::nullopt;
  }

  const Contract& contract_;
  const Case& first_;
  const Spend& spend_;
  Random random_;
  std::uint64_t runs_ = 0;
  std::vector<Samples> samples_;
};

TraceFault cost_fault(const TracedCost& cost, const Result& result, std::vector<Place> rising) {
  const Claim& claim = *cost.claim;
  std::vector<std::string> names;
  names.reserve(rising.size());
  for (const Place& place : rising) names.emplace_back(place.what);
  Explanation explanation{
      {{"claim", fmt::format("{} ({}): {}", claim.id, claim.place, claim.statement)},
       {"step",
        fmt::format("it was run on {} graphs for each M, with N/M fixed. These are the median "
                    "comparisons for each pair, on random weights, by the program's own counts",
                    confirming_runs)},
       {"table", cost_table(cost, result)},
       {"but",
        fmt::format("for {}, the cost keeps rising with M, as that of sorting does, where the "
                    "lemma has it level off",
                    join(names, ", "))},
       {"look at", fmt::format("{}: keep the pairs in unsorted blocks, and select medians in "
                               "linear time",
                               rising.front().part)}}};
  return {TraceFault::Kind::broken_lemma,
          std::move(explanation),
          std::string(claim.id),
          {.places = std::move(rising)}};
}

}  // namespace

Case first_workload(const Contract& contract, std::uint64_t seed) {
  Random random(derive_seed(seed, "cost"));
  return workload_of(contract, exponents.front(), random);
}

Result unmeasured_cost(const TracedCost& cost, std::string_view reason) {
  return {.claim = std::string(cost.claim->id),
          .subject = "program",
          .error = fmt::format("it was not measured, because {}", reason)};
}

CostVerdict judge_cost(const Contract& contract, const Case& first, const Spend& spend) {
  const TracedCost& cost = contract.trace->cost.value();
  CostMeter meter(contract, first, spend);
  const auto is_suspect = [&] { return std::ranges::any_of(meter.samples(), rises_in_the_median); };
  std::optional<std::string> obstacle = meter.measure();
  const int runs = is_suspect() ? confirming_runs : 1;
  for (int run = 1; run < runs && !obstacle; ++run) obstacle = meter.measure();
  if (obstacle) return {unmeasured_cost(cost, *obstacle)};

  Result result = meter.result();
  std::vector<Place> rising;
  for (std::size_t i = 0; i < cost.operations.size(); ++i) {
    if (rises_in_every_run(meter.samples()[i])) rising.push_back(cost.operations[i]);
  }
  if (rising.empty()) {
    if (is_suspect()) result.error = "its counts rise with M, but vary too much from run to run";
    return {std::move(result)};
  }
  TraceFault fault = cost_fault(cost, result, std::move(rising));
  result.failures = 1;
  result.witness = {result.claim, result.subject, first, fault.explanation};
  if (is_allowed(contract.allowed, result.claim)) return {std::move(result)};
  return {std::move(result), std::move(fault)};
}

std::string cost_table(const TracedCost& cost, const Result& result) {
  std::map<std::string, std::map<double, double>> columns;
  for (const Point& point : result.points) columns[point.series][point.size] = point.value;
  std::string head = fmt::format("{:>5}", "M");
  std::map<double, std::string> rows;
  for (const auto& [operation, values] : columns) {
    head += fmt::format("{:>14}", operation);
    for (const auto& [size, value] : values) rows[size] += fmt::format("{:>14.1f}", value);
  }
  for (const auto& [size, row] : rows) head += fmt::format("\n{:>5.0f}{}", size, row);
  for (const Place& operation : cost.operations) {
    if (!columns.contains(std::string(operation.what)))
      head += fmt::format("\n{} was not measured: it had too few pairs", operation.what);
  }
  return head;
}

}  // namespace pathproof::detail
