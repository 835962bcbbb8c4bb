#include "app/cli/input.h"
#include "app/cli/json_text.h"
#include "app/commands/commands.h"
#include "app/commands/pushdown_output.h"
#include "core/io/json.h"
#include "ui/lesson/topics/conversion/ebnf_lesson.h"
#include "ui/lesson/topics/pushdown/pushdown_lesson.h"

namespace gramstep {
namespace {

class ShowCommand : public Command {
public:
    QString name() const override { return "show"; }
    QString summary() const override {
        return Tr::tr("Print a grammar as it was read, or convert it to another format");
    }
    std::vector<OutputFormat> extraFormats() const override { return {OutputFormat::Jflap}; }
    void declare(Parameters& parameters) override { parameters.argument("FILE", file_, fileHelp()); }

    ExitStatus run(Console& console) override {
        const Input input = loadGrammar(file_);
        const bool expands = console.showsSteps() && !input.imported.reading.ebnf.empty();
        if (const auto& automaton = input.pushdown()) {
            writePushdown(console, *automaton, [&] { return pushdownLesson({*automaton}, {}); });
        } else if (expands && console.wantsLesson()) {
            console.writeLesson(*expansionOf(input));
        } else if (expands && console.format() == OutputFormat::Json) {
            JsonText json{toJson(input.grammar())};
            json.addSteps(*expansionOf(input));
            console.write(json.text() + '\n');
        } else {
            console.writeGrammar(input.grammar(), input.directives().title);
        }
        return ExitStatus::Done;
    }

private:
    static LessonPointer expansionOf(const Input& input) {
        input.checkContextFree();
        return ebnfLesson(input.request());
    }

    QString file_;
};

} // namespace

CommandPointer showCommand() {
    return std::make_unique<ShowCommand>();
}

} // namespace gramstep
