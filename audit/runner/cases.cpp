#include <pathproof/audit/runner/cases.hpp>

#include <rapidcheck.h>
#include <rapidcheck/detail/TestListenerAdapter.h>

#include <exception>

namespace pathproof::detail {

void check_property(const Suite& suite, std::uint64_t seed, std::uint64_t first,
                    std::uint64_t count, const std::function<bool(const Case&)>& property) {
  const std::uint64_t end = first + count;
  std::uint64_t index = first;
  std::exception_ptr fault;

  const rc::Gen<rc::detail::CaseDescription> outcomes = [&](rc::Random source, int size) {
    bool holds = false;
    try {
      Random random(source.next());
      holds = property(suite.generate({random, size, index++}));
    } catch (...) {
      fault = std::current_exception();
    }
    using rc::detail::CaseResult;
    return rc::shrinkable::just(rc::detail::CaseDescription{
        .result = CaseResult(holds ? CaseResult::Type::Success : CaseResult::Type::Failure),
        .example = [] { return rc::detail::Example{}; }});
  };

  rc::detail::TestListenerAdapter quiet;
  while (index < end) {
    rc::detail::TestParams parameters;
    parameters.seed = derive_seed(derive_seed(derive_seed(seed, suite.subject), suite.name), index);
    parameters.maxSuccess = static_cast<int>(end - index);
    // Its shrinking has no budget, and cannot be told to keep the same failure. See shrink.hpp.
    parameters.disableShrinking = true;
    rc::detail::checkProperty(outcomes, {}, parameters, quiet, {});
    if (fault) std::rethrow_exception(fault);
  }
}

}  // namespace pathproof::detail
