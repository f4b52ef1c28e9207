#include <pathproof/audit/process/interrupt.hpp>
#include <pathproof/audit/runner/given_graph.hpp>
#include <pathproof/audit/runner/specification_header.hpp>
#include <pathproof/audit/runner/tally.hpp>
#include <pathproof/audit/runner/witnesses.hpp>
#include <pathproof/generators/own_values.hpp>
#include <pathproof/model/errors.hpp>
#include <pathproof/model/symmetry.hpp>
#include <pathproof/model/text/text.hpp>
#include <pathproof/proofs/prover/any_size/specifications.hpp>
#include <pathproof/proofs/prover/branches.hpp>
#include <pathproof/proofs/prover/prove.hpp>

#include <fmt/format.h>

#include <deque>
#include <mutex>

namespace pathproof::detail {
namespace {

// One subject's part of the run.
struct Job {
  const BoundedProof* proof;
  std::vector<const Claim*> claims;
  std::vector<Result> results;
  std::vector<Shape> shapes;
  // The settings of the user's own shape.
  std::vector<Case> given;
  std::uint64_t planned = 1;
  // The subject's own parameters, with the values that the user has set.
  std::vector<OwnParameter> own;
};

// A run of a job's shapes, one of its given settings, or a specification.
struct Task {
  Job* job = nullptr;
  std::size_t first = 0;
  std::size_t count = 0;
  const Specification* specification = nullptr;
};

std::vector<Case> settings_of(const Job& job, const Case& shape) {
  std::vector<Case> all;
  for (Case& setting : job.proof->settings ? job.proof->settings(shape) : std::vector{shape}) {
    setting.parameters.declare(job.own);
    fix_own_values(setting, job.own);
    std::ranges::move(
        job.proof->sets_parameters ? std::vector{setting} : with_every_own_value(setting),
        std::back_inserter(all));
  }
  return all;
}

// "; k and t in {1, 2}; every real delta > 0"
std::string settings_text(const Job& job) {
  std::string text;
  const std::string own = job.proof->sets_parameters ? "" : every_own_value_text(job.own);
  for (const std::string& part : {job.proof->settings_text, own}) {
    if (!part.empty()) text += "; " + part;
  }
  return text;
}

// The explorer's weights count only once the audit's own check fails on them in exact arithmetic.
void confirm_witness(std::span<const Paper> among, Result& result, const Claim& claim) {
  const Witness found = *std::exchange(result.witness, std::nullopt);
  const auto same_shape = [&](const Case& c) {
    return c.graph.vertex_count == found.input.graph.vertex_count &&
           c.graph.edges.size() == found.input.graph.edges.size() &&
           c.parameters.k == found.input.parameters.k && c.parameters.t == found.input.parameters.t;
  };
  try {
    const Suite* suite = find_suite(among, found);
    if (suite == nullptr) throw std::logic_error("no suite can replay it");
    result.witness = make_witness(*suite, claim, found.input, same_shape);
  } catch (const std::exception& fault) {
    result.error =
        internal_error(fmt::format("a branch failed, but not on exact weights: {}", fault.what()));
  }
}

class Prover {
 public:
  Prover(std::span<const Paper> among, const ProofRequest& request)
      : request_(request),
        among_(among),
        report_{.command = "prove",
                .options = request.options,
                .given_graph = request.graph.has_value()} {
    if (request.time_limit) deadline_ = std::chrono::steady_clock::now() + *request.time_limit;
    for (const Paper& paper : among) {
      for (const BoundedProof& proof : paper.proofs) plan(proof);
    }
    // Shapes come smallest first. The large ones take longest, so they start first.
    std::ranges::stable_sort(tasks_, std::greater{}, [](const Task& task) {
      return task.job->shapes.empty() ? 0 : task.job->shapes[task.first].edge_count;
    });
    for (const Paper& paper : among) {
      for (const Specification& specification : paper.specifications) plan(specification, paper);
    }
  }

  Report run() && {
    std::vector<const Task*> searches;
    for (const std::size_t mine : request_.options.shard.share(tasks_.size())) {
      const Task& task = tasks_[mine];
      if (task.job != nullptr) {
        searches.push_back(&task);
      } else {
        specified_.take_on(*task.specification);
      }
    }
    if (request_.export_folder) specified_.export_to(*request_.export_folder);
    const auto perform = [&](std::size_t i) {
      if (is_interrupted()) return;
      i < searches.size() ? search(*searches[i]) : specified_.ask(i - searches.size(), deadline_);
    };
    run_in_parallel(searches.size() + specified_.query_count(), request_.options.jobs, perform,
                    request_.progress);
    specified_.find_counter_models(deadline_);
    // Every shard lists every specification, so that merge can tell if none has run one.
    std::vector<Result> any_size;
    for (const Task& task : tasks_) {
      if (task.job != nullptr) continue;
      std::ranges::move(specified_.results(*task.specification), std::back_inserter(any_size));
    }
    for (const Claim* claim : request_.claims) conclude(*claim, any_size);
    return std::move(report_);
  }

 private:
  [[nodiscard]] ShapeBound bound_for(const BoundedProof& proof) const {
    ShapeBound bound =
        by_effort<ShapeBound>(request_.options.effort, {4, 3, 2}, proof.standard, proof.deep);
    if (request_.vertices) bound = {*request_.vertices, UINT32_MAX};
    if (request_.edges) bound = {bound.vertices, *request_.edges};
    bound.edges = std::min(bound.edges, pair_count(bound.vertices, proof.undirected));
    return bound;
  }

  // Lists are far more numerous than simple graphs, so their bound is lower.
  [[nodiscard]] ListBound list_bound() const {
    const auto edges = by_effort<std::uint32_t>(request_.options.effort, 2, 3, 4);
    return {std::min(Vertex{3}, request_.vertices.value_or(3)),
            std::min(edges, request_.edges.value_or(edges))};
  }

  void plan(const Specification& specification, const Paper& paper) {
    const auto is_wanted = [&](const std::string& id) {
      return std::ranges::count(request_.claims, id, &Claim::id) > 0;
    };
    if (request_.subjects.empty() && !request_.graph &&
        std::ranges::any_of(claims_named_in(specification.text), is_wanted)) {
      tasks_.push_back({.specification = &specification});
      specified_.add(specification, paper.specifications, is_wanted);
    }
  }

  void plan(const BoundedProof& proof) {
    if (!request_.subjects.empty() && std::ranges::count(request_.subjects, proof.subject) == 0)
      return;
    Job job{.proof = &proof, .own = own_parameters_of(among_, proof.subject, request_.fixed)};
    for (const Claim* claim : request_.claims) {
      if (std::ranges::count(proof.claims, claim) > 0) job.claims.push_back(claim);
    }
    if (job.claims.empty()) return;
    if (request_.graph && proof.undirected && find_one_way_edge(request_.graph->audited_graph())) {
      report_.skipped.push_back({"every claim on " + proof.subject, std::string(not_symmetric)});
      return;
    }
    Job& kept = jobs_.emplace_back(std::move(job));
    const auto [bound, covered] = request_.graph ? plan_given(kept) : plan_shapes(kept);
    for (const Claim* claim : kept.claims) {
      Result& result = kept.results.emplace_back(
          blank_result(*find_check(among_, claim->id, proof.subject), proof.subject));
      result.bound = bound;
      result.planned = kept.planned;
      result.evidence = {
          fmt::format("All real weights >= 0 on {}{}.", covered, settings_text(kept))};
      result.only_with = fixed_values_text(kept.own);
      if (!request_.with_lists)
        result.evidence.emplace_back(
            "It leaves out parallel edges, self loops, sources other than 0, and edges out of "
            "order.");
      else if (!request_.graph)
        result.evidence.emplace_back(
            "Only the lists have parallel edges, self loops, a source other than 0, and edges out "
            "of order.");
    }
  }

  std::pair<Bound, std::string> plan_shapes(Job& job) {
    const ShapeBound bound = bound_for(*job.proof);
    job.shapes = shapes_within(bound, job.proof->undirected);
    std::vector<Shape> lists;
    if (request_.with_lists) lists = lists_within(list_bound(), job.proof->undirected);
    job.planned = job.shapes.size() + lists.size();
    if (job.proof->ignores_list_order) lists = one_for_each_graph(lists, job.proof->undirected);
    std::ranges::copy(lists, std::back_inserter(job.shapes));
    for (std::size_t first = 0; first < job.shapes.size(); first += tasks_.back().count) {
      const std::size_t count = job.shapes[first].edge_count > 6 ? 1 : 16;
      tasks_.push_back({&job, first, std::min(count, job.shapes.size() - first)});
    }
    std::string covered = bound_text(bound, job.proof->undirected);
    if (request_.with_lists) covered += ", and on " + bound_text(list_bound());
    return {{bound.vertices, bound.edges}, covered};
  }

  std::pair<Bound, std::string> plan_given(Job& job) {
    const Case shape = job.proof->undirected ? as_undirected(*request_.graph) : *request_.graph;
    const std::size_t edges = shape.graph.edges.size();
    if (edges >= most_unknowns) {
      throw InputError(
          fmt::format("a proof takes a graph of at most {} edges, and this one has {}; audit "
                      "--graph takes any size",
                      most_unknowns - 1, with_commas(edges)));
    }
    job.given = settings_of(job, shape);
    for (std::size_t i = 0; i < job.given.size(); ++i) tasks_.push_back({&job, i, 1});
    return {{shape.graph.vertex_count, static_cast<std::uint32_t>(edges)},
            shape.undirected ? "the given graph only, taken as undirected, with its source"
                             : "the given graph only, with its source and its order of edges"};
  }

  void search(const Task& task) {
    Job& job = *task.job;
    if (!job.given.empty()) {
      // The graph counts once, with its first setting.
      search_graph(job, {&job.given[task.first], 1}, 1, task.first == 0);
      return;
    }
    for (const Shape& shape : std::span(job.shapes).subspan(task.first, task.count)) {
      const std::vector<Case> settings = settings_of(job, shape.to_case(job.proof->undirected));
      if (!search_graph(job, settings, shape.copies, true)) return;
    }
  }

  // Returns whether the search finished.
  bool search_graph(Job& job, std::span<const Case> settings, std::uint64_t copies, bool counts) {
    BranchTally tally = explore_settings(*job.proof, job.claims, settings, copies, deadline_);
    const bool finished = tally.results.front().error.empty();
    const std::scoped_lock lock(mutex_);
    for (std::size_t i = 0; i < job.results.size(); ++i) {
      if (finished && counts) tally.results[i].graphs = copies;
      absorb(job.results[i], std::move(tally.results[i]));
    }
    for (const auto& [branch, count] : tally.reached)
      report_.coverage[job.proof->subject][std::string(branch)] += count;
    return finished;
  }

  void conclude(const Claim& claim, std::span<const Result> any_size) {
    for (Job& job : jobs_) {
      for (const Result& tallied : job.results) {
        if (tallied.claim != claim.id) continue;
        Result& result = report_.results.emplace_back(tallied);
        if (is_interrupted() && result.graphs < result.planned) result.error = interrupted_text;
        if (result.witness) confirm_witness(among_, result, claim);
        decide_bounded(result, request_.options.shard.count == 1);
      }
    }
    std::ranges::copy_if(any_size, std::back_inserter(report_.results),
                         [&](const Result& result) { return result.claim == claim.id; });
  }

  const ProofRequest& request_;
  std::span<const Paper> among_;
  Report report_;
  Deadline deadline_ = Deadline::max();
  std::deque<Job> jobs_;
  std::vector<Task> tasks_;
  std::mutex mutex_;
  SpecificationProofs specified_;
};

}  // namespace

Report prove(std::span<const Paper> among, const ProofRequest& request) {
  return Prover(among, request).run();
}

void decide_bounded(Result& result, bool whole) {
  const bool covered = whole && result.error.empty() && result.graphs == result.planned;
  // A search that was cut short cannot say that nothing smaller fails.
  if (whole && !covered) result.fewest.reset();
  if (result.witness) {
    result.verdict = Verdict::refuted;
    result.expected = result.erratum.has_value();
  } else {
    result.expected = covered && result.exercised > 0 && result.failures == 0;
    result.verdict = result.expected ? Verdict::proved_bounded : Verdict::inconclusive;
  }
}

}  // namespace pathproof::detail
