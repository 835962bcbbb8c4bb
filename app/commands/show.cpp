#include "app/cli/input.h"
#include "app/commands/commands.h"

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
        console.writeGrammar(input.grammar(), input.directives().title);
        return ExitStatus::Done;
    }

private:
    QString file_;
};

} // namespace

CommandPointer showCommand() {
    return std::make_unique<ShowCommand>();
}

} // namespace gramstep
