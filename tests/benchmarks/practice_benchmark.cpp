#include "core/io/files.h"
#include "core/io/text_reader.h"
#include "core/io/text_writer.h"
#include "core/practice/exercise.h"
#include "core/practice/exercise_recipes.h"
#include "tests/core/practice/synthetic_answers.h"
#include "tests/support/grammars.h"
#include "ui/lesson/practice/marking.h"
#include "ui/lesson/practice/marks_output.h"

#include <QTemporaryDir>

#include <benchmark/benchmark.h>

#include <ctime>
#include <map>

namespace gramstep::testing {
namespace {

/// The result of a random method: as it is one time in three, else with one rule changed.
QString classroomAnswer(const Grammar& given, std::string_view goal, practice::Random& random) {
    const Grammar right = transform(given, *random.pick(methodsOf(goal))).result();
    return grammarText(disguised(random.oneIn(3) ? right : mutated(right, random), random));
}

/// Each answer meets a fresh tutor, as a student's first one does.
void giveFirstFeedback(benchmark::State& state, const char* goal) {
    practice::Random random{1};
    std::vector<std::pair<LessonRequest, QString>> work;
    for (const Grammar& given : practice::makeExercises(goal, practice::highestLevel, 1, 200))
        work.emplace_back(LessonRequest{.grammar = asPhraseGrammar(given)},
                          classroomAnswer(given, goal, random));
    std::size_t next = 0;
    double slowest = 0;
    for ([[maybe_unused]] auto run : state) {
        const auto& [request, answer] = work[next++ % work.size()];
        const std::clock_t began = std::clock();
        const Tutor tutor{*findMethod(goal), request};
        benchmark::DoNotOptimize(feedbackFrame(tutor.task(), tutor.review(readGrammarText(answer))));
        slowest = std::max(slowest, 1000.0 * static_cast<double>(std::clock() - began) / CLOCKS_PER_SEC);
    }
    state.counters["slowest_ms"] = slowest;
}
BENCHMARK_CAPTURE(giveFirstFeedback, cnf, "cnf")->Iterations(200)->Unit(benchmark::kMillisecond);
BENCHMARK_CAPTURE(giveFirstFeedback, gnf, "gnf")->Iterations(200)->Unit(benchmark::kMillisecond);

void markThousandAnswers(benchmark::State& state, const char* goal) {
    const Grammar given = grammarOf("S -> A S A | a B; A -> B | S; B -> b | ε");
    const QTemporaryDir folder;
    practice::Random random{1};
    for (int i = 0; i < 1000; ++i)
        if (writeFile(folder.filePath(QString::number(i)), classroomAnswer(given, goal, random).toUtf8()))
            state.SkipWithError("An answer could not be written.");
    for ([[maybe_unused]] auto run : state) {
        const Tutor tutor{*findMethod(goal), {.grammar = asPhraseGrammar(given)}};
        benchmark::DoNotOptimize(marksCsv(markAnswers(tutor, answerFiles({folder.path()}))));
    }
}
BENCHMARK_CAPTURE(markThousandAnswers, cnf, "cnf")
    ->Iterations(1)
    ->MeasureProcessCPUTime()
    ->Unit(benchmark::kSecond);
BENCHMARK_CAPTURE(markThousandAnswers, gnf, "gnf")
    ->Iterations(1)
    ->MeasureProcessCPUTime()
    ->Unit(benchmark::kSecond);

void compareWithoutProof(benchmark::State& state, const char* first, const char* second) {
    for ([[maybe_unused]] auto run : state)
        state.counters["checked"] =
            static_cast<double>(practice::compareGrammars(grammarOf(first), grammarOf(second)).checked);
}
BENCHMARK_CAPTURE(compareWithoutProof, brackets, "S -> S S | a S b | ε", "S -> a S b S | ε")
    ->Unit(benchmark::kMillisecond);
BENCHMARK_CAPTURE(compareWithoutProof, palindromes, "S -> a S a | b S b | ε",
                  "S -> a S a | b S b | a b S b a | ε")
    ->Unit(benchmark::kMillisecond);
BENCHMARK_CAPTURE(
    compareWithoutProof, thirtyTerminals,
    "S -> x = E | print E | while E do S od | if E then S else S fi; E -> E O T | T;"
    "O -> + | - | * | / | < | > | and | or; T -> x | y | z | 0 | 1 | true | false | nil | ( E ) | not T",
    "S -> x = E | print E | while E do S od | if E then S else S fi; E -> E O E | T;"
    "O -> + | - | * | / | < | > | and | or; T -> x | y | z | 0 | 1 | true | false | nil | ( E ) | not T")
    ->Unit(benchmark::kMillisecond);

/// Calls `use` with a judge for each of 20 exercises of every goal and level.
template <typename Use>
void forEachExercise(EmptyWord emptyWord, Use use) {
    for (const std::string_view goal : goals())
        for (int level = 1; level <= practice::highestLevel; ++level)
            for (const Grammar& given : practice::makeExercises(goal, level, 1, 20))
                use(practice::Judge{practice::goalTask(given, *findMethod(goal), {.emptyWord = emptyWord})},
                    goal);
}

/// Of the synthetic answers with one mistake that are wrong at all: how many get its name, another, or none.
void recogniseMistake(benchmark::State& state) {
    const auto mistake = static_cast<practice::Mistake>(state.range(0));
    std::map<std::string, double> counts{{"answers", 0}, {"named", 0}, {"misnamed", 0}};
    practice::Random random{1};
    for ([[maybe_unused]] auto run : state) {
        forEachExercise(
            mistake == practice::Mistake::EmptyWordKept ? EmptyWord::Drop : EmptyWord::Keep,
            [&](const practice::Judge& judge, std::string_view goal) {
                const auto answer = answerWith(mistake, judge.task().given, goal, random);
                const practice::Judgement judgement = answer ? judge.judge(*answer) : practice::Judgement{};
                const bool isToldByRules = mistake == practice::Mistake::UselessOrder;
                if (practice::isRight(judgement.grade) ||
                    (!isToldByRules &&
                     judgement.comparison.verdict != practice::Comparison::Verdict::Different))
                    return;
                ++counts["answers"];
                if (judgement.diagnosis)
                    ++counts[judgement.diagnosis->instance.mistake == mistake ? "named" : "misnamed"];
            });
    }
    state.SetLabel(std::string{idOf(mistake)});
    state.counters.insert(counts.begin(), counts.end());
}
BENCHMARK(recogniseMistake)
    ->DenseRange(0, practice::mistakeCount - 1)
    ->Iterations(1)
    ->Unit(benchmark::kSecond);

/// How often a random change of one rule, which is no mistake of method, gets the name of one.
void recogniseMistakeInRandomChange(benchmark::State& state) {
    practice::Random random{1};
    for ([[maybe_unused]] auto run : state) {
        forEachExercise(EmptyWord::Keep, [&](const practice::Judge& judge, std::string_view goal) {
            const practice::Judgement judgement =
                judge.judge(mutated(transform(judge.task().given, *findMethod(goal)).result(), random));
            state.counters["answers"] += practice::isRight(judgement.grade) ? 0 : 1;
            state.counters["named"] += judgement.diagnosis ? 1 : 0;
        });
    }
}
BENCHMARK(recogniseMistakeInRandomChange)->Iterations(1)->Unit(benchmark::kSecond);

} // namespace
} // namespace gramstep::testing
