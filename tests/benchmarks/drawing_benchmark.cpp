#include "tests/ui/render/sample_lesson.h"
#include "ui/export/export.h"
#include "ui/render/frame_drawing.h"
#include "ui/render/output/paint.h"

#include <benchmark/benchmark.h>

namespace gramstep {
namespace {

/// A grammar before and after with two trees, as the window's centre shows it.
void drawAndPaintStep(benchmark::State& state) {
    const Frame frame = samples::everyFigure()->frame(1, {});
    for ([[maybe_unused]] const auto round : state)
        benchmark::DoNotOptimize(imageOf(drawFrame(frame, {}, {600, 570}), Theme::light(), 1));
}
BENCHMARK(drawAndPaintStep)->Unit(benchmark::kMillisecond);

/// As many rules as a frame shows before it folds them.
void drawAndPaintFullFrame(benchmark::State& state) {
    const Frame frame{.figures = {{samples::longGrammar(Detail{}.rows, Detail{}.alternatives)}}};
    for ([[maybe_unused]] const auto round : state) {
        Drawing drawing = drawFrame(frame, {}, {1000, 900});
        drawing.size = {1000, 900};
        benchmark::DoNotOptimize(imageOf(drawing, Theme::light(), 1));
    }
}
BENCHMARK(drawAndPaintFullFrame)->Unit(benchmark::kMillisecond);

void exportHundredStepsAsPdf(benchmark::State& state) {
    const LessonPointer lesson = samples::repeatedSteps(100);
    for ([[maybe_unused]] const auto round : state)
        benchmark::DoNotOptimize(exportLesson(*lesson, {}));
}
BENCHMARK(exportHundredStepsAsPdf)->Unit(benchmark::kMillisecond);

} // namespace
} // namespace gramstep
