#include "app/commands/commands.h"
#include "core/io/directives.h"
#include "core/io/json.h"
#include "ui/lesson/conversion/conversion_lesson.h"
#include "ui/lesson/conversion/names.h"

#include <QJsonDocument>

namespace gramstep {
namespace {

QByteArray compactJson(const QJsonObject& object) {
    return QJsonDocument{object}.toJson(QJsonDocument::Compact);
}

/// A trace can hold millions of symbols, so its rules become text one by one and never form one JSON tree.
QByteArray withRules(QByteArray object, const char* name, const Trace& trace,
                     const std::vector<RuleId>& rules) {
    object.chop(1);
    object.append(",\"").append(name).append("\":[");
    for (const RuleId& id : rules)
        object.append(&id == rules.data() ? "" : ",")
            .append(compactJson(toJson(*trace.symbols(), trace.rule(id))));
    return object.append("]}");
}

QByteArray stepsJson(const ConversionLesson& lesson) {
    const Trace& trace = lesson.trace();
    const auto startAfter = [&](std::size_t number) {
        return QString::fromStdString(trace.symbols()->name(trace.startAfter(number)));
    };
    const auto grammarAfter = [&](std::size_t number) {
        return withRules(compactJson({{"start", startAfter(number)}}), "rules", trace,
                         trace.rulesAfter(number));
    };
    QByteArray json = R"({"format":1,"input":)" + grammarAfter(0) + R"(,"steps":[)";
    for (std::size_t number = 1; number <= trace.stepCount(); ++number) {
        const Step& step = trace.step(number);
        Narration narration = lesson.narration(number);
        if (!narration.caution.isEmpty())
            narration.paragraphs.push_back(narration.caution);
        QJsonObject object{{"stage", toQString(idOf(step.stage))},
                           {"title", narration.title.plain()},
                           {"text", joined(narration.paragraphs, QStringLiteral(" ")).plain()}};
        if (step.start != trace.startAfter(number - 1))
            object["start"] = startAfter(number);
        json.append(number == 1 ? "\n" : ",\n");
        json += withRules(withRules(compactJson(object), "added", trace, step.added), "removed", trace,
                          step.removed);
    }
    json.append("],\n\"result\":").append(grammarAfter(trace.stepCount()));
    if (trace.interruption())
        json.append(R"(,"stopped":")").append(idOf(trace.interruption()->stage)).append('"');
    return json.append("}\n");
}

class TransformCommand : public Command {
public:
    QString name() const override { return "transform"; }
    QString summary() const override { return Tr::tr("Convert a grammar to a normal form, or simplify it"); }
    std::vector<OutputFormat> extraFormats() const override { return {OutputFormat::Jflap}; }

    void declare(Parameters& parameters) override {
        QString methodHelp = Tr::tr("The method. The first of each goal is its default");
        for (const QString& goal : goalIds())
            methodHelp += "\n  " + goal + ": " + methodIds(goal.toStdString()).join(", ");
        parameters.argument("GOAL", goal_, Tr::tr("The goal"), goalIds());
        parameters.argument("FILE", file_, fileHelp());
        parameters.option("--method", method_, methodHelp);
        parameters.option("--order", order_, Tr::tr("The order of the variables, such as A,B,C"));
        parameters.option("--empty-word", emptyWord_, Tr::tr("What becomes of the empty word"),
                          {"keep", "drop"});
        parameters.option("--word", word_, Tr::tr("A word whose tree follows the steps"));
        parameters.number("--max-size", maxSize_, Tr::tr("The most symbols that the grammar may grow to"),
                          {.minimum = 1});
    }

    ExitStatus run(Console& console) override {
        if (!method_.isEmpty())
            checkChoice("--method", method_, methodIds(goal_.toStdString()));
        const Input& input = input_.emplace(Console::load(file_));
        const ConversionLesson& lesson = lesson_.emplace(chosenMethod(input), requestFor(input));
        const Trace& trace = lesson.trace();
        if (trace.interruption())
            Console::remark(file_ + ": " + joined(lesson.interruptionMessage(), QStringLiteral(" ")).plain());

        if (console.showsSteps() && console.format() == OutputFormat::Json)
            console.write(stepsJson(lesson));
        else if (console.wantsLesson())
            console.writeLesson(lesson);
        else if (!trace.interruption())
            writeResult(console, lesson);
        return trace.interruption() ? ExitStatus::BudgetReached : ExitStatus::Done;
    }

private:
    const Method& chosenMethod(const Input& input) const {
        const bool followsFile = method_.isEmpty() && input.directives().goal == goal_;
        const Method* const method = findMethod(
            goal_.toStdString(), (followsFile ? input.directives().method : method_).toStdString());
        return method != nullptr ? *method : *findMethod(goal_.toStdString());
    }

    LessonRequest requestFor(const Input& input) const {
        input.checkContextFree();
        LessonRequest request = input.request();
        request.word = word_;
        request.maxSize = maxSize_.value_or(defaultMaxSize);
        if (!emptyWord_.isEmpty())
            request.emptyWord = emptyWord_ == u"drop" ? EmptyWord::Drop : EmptyWord::Keep;
        if (!order_.isEmpty())
            request.order = readVariableList(order_);
        for (const QString& variable : readVariableList(order_))
            if (!input.grammar().symbols->find(SymbolKind::Variable, variable.toStdString()))
                throw Failure{
                    Tr::tr("--order names %1, which is not a variable of the grammar.").arg(variable)};
        return request;
    }

    /// A last step that is a verdict on the result would go unsaid without the steps.
    void writeResult(const Console& console, const ConversionLesson& lesson) const {
        const Trace& trace = lesson.trace();
        const Reason& last = trace.step(trace.stepCount()).reason;
        if (std::holds_alternative<reason::EmptyLanguage>(last) ||
            std::holds_alternative<reason::RecursionRemains>(last)) {
            const Narration verdict = lesson.narration(trace.stepCount());
            Console::remark(file_ + ": " + verdict.title.plain() + ". " + verdict.paragraphs.front().plain());
        }
        console.writeGrammar(asPhraseGrammar(trace.result()), {});
    }

    QString goal_;
    QString file_;
    QString method_;
    QString order_;
    QString emptyWord_;
    QString word_;
    std::optional<std::uint64_t> maxSize_;
    // Members, because the program ends without freeing its commands.
    std::optional<Input> input_;
    std::optional<ConversionLesson> lesson_;
};

} // namespace

CommandPointer transformCommand() {
    return std::make_unique<TransformCommand>();
}

} // namespace gramstep
