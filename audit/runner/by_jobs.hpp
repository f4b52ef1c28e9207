// For the benchmarks that compare two jobs with one.
#pragma once

#include <benchmark/benchmark.h>

namespace pathproof::detail {

inline void by_jobs(benchmark::internal::Benchmark* registered) {
  registered->ArgName("jobs")->Arg(1)->Arg(2)->UseRealTime()->Unit(benchmark::kMillisecond);
}

}  // namespace pathproof::detail
