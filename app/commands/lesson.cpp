#include "app/cli/json_text.h"
#include "app/commands/commands.h"
#include "app/commands/goal_options.h"
#include "app/commands/lesson_options.h"
#include "core/io/jflap/automaton_reader.h"
#include "core/io/route/replay.h"
#include "ui/lesson/catalogue/topics.h"

namespace gramstep {
namespace {

QString topicsHelp() {
    QString help = Tr::tr("The topic, here with its methods");
    for (const Topic& topic : topics())
        help += "\n  " + topic.id + ": " + topic.name +
                (topic.methods.empty() ? QString{} : " (" + topic.methodIds().join(", ") + ')');
    return help;
}

class LessonCommand : Parameters {
public:
    using Parameters::Parameters;

    ExitStatus run(const Console& console) {
        checkChoice("TOPIC", topic_, topicIds());
        const Topic topic = *findTopic(topic_);
        const LessonRequest request = requestFor(topic);
        const LessonPointer lesson = makeLesson(topic, request);
        if (input_)
            input_->checkRouteOf(*lesson);
        if (console.format() == OutputFormat::Json) {
            JsonText json{QJsonObject{{"topic", topic.id}, {"title", lesson->title().plain()}}};
            json.addSteps(*lesson);
            console.write(json.text() + '\n');
        } else if (console.wantsGraph() || console.format() == OutputFormat::Jflap) {
            writeOutcome(console, *lesson, topic.automaton ? topic.automaton(request) : std::nullopt);
        } else {
            console.writeWholeLesson(*lesson);
        }
        if (lesson->conversion() != nullptr && lesson->conversion()->interruption())
            return ExitStatus::BudgetReached;
        return lesson->isMessage() ? ExitStatus::No : ExitStatus::Done;
    }

private:
    LessonRequest requestFor(const Topic& topic) {
        refuseIf(!method_.isEmpty() && topic.methods.empty(), "--method", topic.id);
        refuseIf(word_ && topic.word == Topic::Word::Ignored, "--word", topic.id);
        refuseIf(!emptyWord_.isEmpty() && !topic.mayDropEmptyWord, "--empty-word", topic.id);
        if (!method_.isEmpty())
            checkChoice("--method", method_, topic.methodIds());

        LessonRequest request =
            topic.input == Topic::Input::AutomatonFile ? automatonRequest() : grammarRequest(topic);
        request.method = topic.method(method_.isEmpty() ? request.method : method_).id;
        request.word = word_ ? givenWord(*word_) : request.word;
        request.emptyWord = findEmptyWordChoice(emptyWord_.toStdString()).value_or(request.emptyWord);
        if (dial_)
            request.dial = static_cast<int>(*dial_);
        options_.applyTo(request);
        return request;
    }

    LessonRequest automatonRequest() const {
        const QByteArray bytes = readBytes(file_);
        if (const auto reading = readJflapAutomaton(bytes); !reading)
            throw Failure{diagnosticLine(file_, reading.error())};
        return {.automatonFile = bytes};
    }

    /// The document's directives count as they do in the window.
    LessonRequest grammarRequest(const Topic& topic) {
        const Input& input = input_.emplace(loadGrammar(file_));
        if (topic.needsContextFree() && !input.pushdown())
            input.checkContextFree();
        LessonRequest request = input.request();
        request.word = input.directives().words.value(0);
        if (input.directives().goal == topic.id)
            request.method = input.directives().method;
        if (request.method.isEmpty() && !request.steps.isEmpty() &&
            goalOfRoute(input.directives()) == topic.id)
            request.method = byHandId;
        return request;
    }

    /// The topic's automaton, or else the graph or the grammar that the lesson ends with.
    static void writeOutcome(const Console& console, const Lesson& lesson,
                             const std::optional<ExportedAutomaton>& automaton) {
        const std::size_t last = lesson.frameCount() - 1;
        const auto graph = automaton ? automaton->figure : graphOf(lesson.frame(last, {}));
        if (console.wantsGraph() && graph)
            console.writeGraph(*graph);
        else if (automaton)
            console.writeJflap(automaton->jflap);
        else if (const auto grammar = lesson.grammarAt(last); grammar && !console.wantsGraph())
            console.writeGrammar(asPhraseGrammar(*grammar), {});
        else
            throw Failure{Tr::tr("This lesson has nothing to write in that format.")};
    }

    const QString& topic_ = argument("TOPIC", topicsHelp());
    const QString& file_ = argument("FILE", Tr::tr("A grammar or a JFLAP automaton"));
    const QString& method_ = option("--method", Tr::tr("The topic’s method"));
    const std::optional<QString>& word_ = optional("--word", Tr::tr("The word to parse or to follow"));
    const QString& emptyWord_ = emptyWordOption(*this);
    const std::optional<std::uint64_t>& dial_ =
        number("--number", Tr::tr("The lesson’s own number: which tree, how often to pump, how many words"),
               {.maximum = std::numeric_limits<int>::max()});
    LessonOptions options_{*this};
    std::optional<Input> input_;
};

} // namespace

Command lessonCommand() {
    return {"lesson",
            Tr::tr("Give the whole lesson on any topic of the window"),
            declared<LessonCommand>,
            {OutputFormat::Jflap, OutputFormat::Dot, OutputFormat::Svg}};
}

} // namespace gramstep
