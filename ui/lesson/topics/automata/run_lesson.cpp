#include "core/automata/finite/word_run.h"
#include "ui/lesson/parts/chosen_word.h"
#include "ui/lesson/parts/grammar_figure.h"
#include "ui/lesson/parts/list_figures.h"
#include "ui/lesson/topics/automata/automaton_figures.h"
#include "ui/lesson/topics/automata/automaton_lesson.h"
#include "ui/lesson/topics/automata/rules_and_moves.h"

namespace gramstep {
namespace {

constexpr std::uint64_t runWork = 10'000'000;

/// A frame for each terminal that can be read, then the verdict.
class RunLesson : public Lesson {
public:
    RunLesson(RoutePointer route, ChosenWord word, automata::WordRun run, const QString& note)
        : Lesson{Tr::tr("Run a word"), note}, route_{std::move(route)}, nfa_{route_->nfa->nfa},
          word_{std::move(word.symbols)}, run_{std::move(run)}, figures_{nfa_, Tr::tr("Automaton")},
          notation_{figures_.notation()} {
        add(singleFrame(Tr::tr("One word, read and written"), Tr::tr("Start"),
                        std::bind_front(&RunLesson::opening, this, word.remark)));
        add({Tr::tr("Read the word"), Tr::tr("Run"), run_.path.size() + 1,
             std::bind_front(&RunLesson::stepTitle, this), std::bind_front(&RunLesson::stepFrame, this)});
        setWhy(Tr::tr("Why they agree"), whyRulesAndMovesAgree());
    }

private:
    Frame opening(const Text& remark, const Detail& detail) const {
        const bool isAsTyped = route_->form.steps.empty();
        Frame frame{
            .paragraphs = {remark,
                           sentence(
                               Tr::tr("The automaton reads %1 from left to right, starting in %2. Beside it, "
                                      "the grammar writes the word: one rule for each move."),
                               notation_.word(word_), figures_.state(nfa_.start)),
                           isAsTyped ? QString{} : Tr::tr("The grammar was first brought to type 3.")},
            .figures = {{figures_.figure({.stateMarks = {{nfa_.start, Mark::Current}}}, detail)},
                        {grammarFigure(route_->form.result, Tr::tr("Grammar"), detail)}}};
        if (!isAsTyped)
            frame.offer = Offer{.label = Tr::tr("Build its automaton"), .topic = "automaton"};
        return frame;
    }

    Text stepTitle(std::size_t step) const {
        if (step < run_.path.size())
            return sentence(Tr::tr("Read %1"), notation_.symbol(word_[step]));
        return sentence(run_.isAccepted ? Tr::tr("%1 is accepted") : Tr::tr("%1 is rejected"),
                        notation_.word(word_));
    }

    Frame stepFrame(std::size_t step, const Detail& detail) const {
        const bool isVerdict = step == run_.path.size();
        return {
            .paragraphs = isVerdict ? std::vector{verdictText()} : moveParagraphs(step),
            .figures = {{figures_.figure(lookAt(step), detail)}, {tableAt(step, detail)}},
            .pseudocode =
                pseudocodeFigure({Tr::tr("begin in the start state"), Tr::tr("for each terminal of the word"),
                                  u' ' + Tr::tr("follow every move that reads it"),
                                  Tr::tr("accept if some state reached is accepting")},
                                 isVerdict ? 3 : 2),
        };
    }

    /// The state of the chosen path after so many terminals.
    automata::StateId stateAfter(std::size_t count) const {
        return count == 0 ? nfa_.start : nfa_.moves[run_.path[count - 1]].to;
    }

    /// Terminals, followed by the variable of a state unless that is the extra one.
    Symbols endedBy(SymbolSpan terminals, automata::StateId state) const {
        Symbols symbols{terminals.begin(), terminals.end()};
        if (state != route_->nfa->extraState)
            symbols.push_back(nfa_.states[state].name);
        return symbols;
    }

    bool endsByEpsilonRule() const {
        return run_.isAccepted && stateAfter(word_.size()) != route_->nfa->extraState;
    }

    std::vector<Text> moveParagraphs(std::size_t step) const {
        const automata::Automaton::Move& move = nfa_.moves[run_.path[step]];
        std::vector paragraphs{
            sentence(Tr::tr("The move from %1 to %2 reads %3, just as the rule %4 writes it."),
                     figures_.state(move.from), figures_.state(move.to), notation_.word(move.label),
                     notation_.rule(Rule{nfa_.states[move.from].name, endedBy(move.label, move.to)}))};
        if (run_.reached[step + 1].size() > 1) {
            const QString pattern = run_.isAccepted ? Tr::tr("The automaton could now be in any state of %1. "
                                                             "The derivation follows a path that accepts.")
                                                    : Tr::tr("The automaton could now be in any state of %1. "
                                                             "The derivation follows a path that gets "
                                                             "furthest.");
            paragraphs.push_back(sentence(pattern, figures_.set(run_.reached[step + 1])));
        }
        return paragraphs;
    }

    Text verdictText() const {
        const automata::StateId last = stateAfter(run_.path.size());
        if (endsByEpsilonRule())
            return sentence(Tr::tr("The word ends in the accepting state %1, and %2 ends the derivation."),
                            figures_.state(last), notation_.rule(Rule{nfa_.states[last].name, {}}));
        if (run_.isAccepted)
            return sentence(
                Tr::tr("The word ends in the accepting state %1, and the derivation has no variable left."),
                figures_.state(last));
        if (run_.path.size() < word_.size())
            return sentence(
                Tr::tr("The next terminal is %1, but no state of %2 has a move that reads it. So no "
                       "derivation gives the word."),
                notation_.symbol(word_[run_.path.size()]), figures_.set(run_.reached.back()));
        return sentence(
            Tr::tr("The word is read, but no state of %1 is accepting. So no derivation gives the word."),
            figures_.set(run_.reached.back()));
    }

    TableFigure tableAt(std::size_t step, const Detail& detail) const {
        const std::size_t rows = std::min(step + 1, run_.path.size()) + 1;
        const bool hasEpsilonRow = step == run_.path.size() && endsByEpsilonRule();
        const std::size_t last = rows - (hasEpsilonRow ? 0 : 1);
        const Text derives = Text::math(QStringLiteral("⇒ "));
        std::vector<std::size_t> important;
        for (std::size_t back = 0; back <= last && back < detail.rows; ++back)
            important.push_back(last - back);

        TableFigure table{.header = {Tr::tr("Still to read"), Tr::tr("States"), Tr::tr("Derivation")}};
        // Half the usual rows, since the table shares the height with the automaton.
        fillFoldedTable(table, last + 1, important, {.rows = detail.rows / 2}, [&](std::size_t row) {
            const Mark mark = row == last ? Mark::Current : Mark::None;
            if (row == rows)
                return TableFigure::Row{Item{}, Item{}, Item{derives + notation_.string(word_), mark}};
            const Symbols form = endedBy(SymbolSpan{word_}.first(row), stateAfter(row));
            return TableFigure::Row{Item{notation_.word(SymbolSpan{word_}.subspan(row))},
                                    Item{figures_.set(run_.reached[row])},
                                    Item{(row == 0 ? Text{} : derives) + notation_.string(form), mark}};
        });
        return table;
    }

    AutomatonLook lookAt(std::size_t step) const {
        const std::size_t count = std::min(step + 1, run_.path.size());
        AutomatonLook look;
        for (const automata::StateId state : run_.reached[count])
            look.stateMarks[state] = Mark::Cause;
        look.stateMarks[stateAfter(count)] = Mark::Current;
        if (step == run_.path.size())
            return look;
        for (const automata::StateId state : run_.reached[step])
            for (const std::size_t move : figures_.movesFrom(state))
                if (nfa_.moves[move].label.front() == word_[step])
                    look.moveMarks[move] = move == run_.path[step] ? Mark::Current : Mark::Cause;
        return look;
    }

    RoutePointer route_;
    const automata::Automaton& nfa_;
    Symbols word_;
    automata::WordRun run_;
    AutomatonFigures figures_;
    const Notation& notation_;
};

} // namespace

LessonPointer runLesson(const RoutePointer& route, const LessonRequest& request) {
    const QString title = Tr::tr("Run a word");
    auto word = chooseWord(request);
    if (!word)
        return messageLesson(title, word.error());
    Budget budget{runWork, request.stop};
    auto run = automata::runWord(route->nfa->nfa, word->symbols, budget);
    if (!run)
        return messageLesson(title, Tr::tr("There are too many paths to follow. Try a shorter word."));
    return std::make_shared<RunLesson>(route, std::move(*word), std::move(*run), request.note);
}

} // namespace gramstep
