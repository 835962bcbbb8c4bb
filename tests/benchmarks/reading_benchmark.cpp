#include "core/io/files.h"
#include "core/io/import.h"

#include <benchmark/benchmark.h>

namespace gramstep {
namespace {

void readAtisFile(benchmark::State& state) {
    const auto bytes = readFile(GRAMSTEP_CORPUS "/large/atis.cfg");
    if (!bytes) {
        state.SkipWithError("The corpus is absent.");
        return;
    }
    for ([[maybe_unused]] auto run : state)
        benchmark::DoNotOptimize(importGrammar(*bytes));
}
BENCHMARK(readAtisFile)->Unit(benchmark::kMillisecond);

void readChainOfRules(benchmark::State& state) {
    QByteArray text;
    for (qint64 i = 0; i < state.range(0); ++i)
        text += "A" + QByteArray::number(i) + " -> a A" + QByteArray::number((i + 1) % state.range(0)) + "\n";
    for ([[maybe_unused]] auto run : state)
        benchmark::DoNotOptimize(importGrammar(text));
}
BENCHMARK(readChainOfRules)->RangeMultiplier(10)->Range(1000, 100000)->Unit(benchmark::kMillisecond);

} // namespace
} // namespace gramstep
