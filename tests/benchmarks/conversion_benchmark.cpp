#include "core/transform/methods.h"
#include "tests/support/families.h"
#include "tests/support/grammars.h"

#include <benchmark/benchmark.h>

namespace gramstep {
namespace {

void convertChainToCnf(benchmark::State& state) {
    const Grammar grammar = testing::grammarOf(testing::chain(static_cast<int>(state.range(0)), "a @ b"));
    for ([[maybe_unused]] auto run : state)
        benchmark::DoNotOptimize(transform(grammar, *findMethod("cnf")));
}
BENCHMARK(convertChainToCnf)->Arg(10'000)->Arg(100'000)->Unit(benchmark::kMillisecond);

} // namespace
} // namespace gramstep
