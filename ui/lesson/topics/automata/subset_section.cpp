#include "ui/lesson/parts/list_figures.h"
#include "ui/lesson/topics/automata/automaton_figures.h"
#include "ui/lesson/topics/automata/route_sections.h"

#include <algorithm>

namespace gramstep {
namespace {

constexpr std::size_t mostSubsetColumns = 12;
constexpr std::size_t mostTerminalsExplained = 3;
/// A larger NFA would leave the DFA no room, so a table of the moves in question stands in for it.
constexpr std::size_t mostNfaStatesBelowDfa = 6;

std::optional<automata::StateId> deadStateOf(const automata::SubsetTable& table) {
    for (std::size_t row = 0; row < table.rows.size(); ++row)
        if (table.rows[row].states.empty())
            return row;
    return {};
}

/// The start state first, then a frame for each filled row, then the result if there is one.
class SubsetSection {
public:
    explicit SubsetSection(RoutePointer route)
        : route_{std::move(route)}, table_{route_->subsets->table}, dfa_{route_->subsets->dfa},
          nfaFigures_{route_->nfa->nfa, Tr::tr("NFA")},
          dfaFigures_{dfa_, Tr::tr("DFA"), deadStateOf(table_)} {}

    Text title(std::size_t step) const {
        if (step == 0)
            return Tr::tr("Follow all choices at once");
        if (step > table_.filled)
            return Tr::tr("The DFA is complete");
        return sentence(Tr::tr("The moves of %1"), namedSet(step - 1));
    }

    Frame frame(std::size_t step, const Detail& detail) const {
        Frame frame{
            .paragraphs = paragraphsAt(step),
            .figures = {{dfaFigures_.figure(dfaLookAt(step), detail), tableAt(step, detail)}},
            .pseudocode =
                pseudocodeFigure({Tr::tr("begin with the set that holds the start state"),
                                  Tr::tr("for each new set and each terminal"),
                                  u' ' + Tr::tr("gather the states that the terminal leads to from the set"),
                                  Tr::tr("a set accepts if it holds an accepting state")},
                                 step == 0               ? 0
                                 : step <= table_.filled ? 2
                                                         : 3),
            .whyTitle = Tr::tr("Why the language is unchanged"),
            .why =
                Tr::tr("After any word, the state of the DFA is the set of all states that the NFA could be "
                       "in. So the DFA accepts exactly when some path of the NFA does."),
        };
        if (step > table_.filled)
            frame.offer = Offer{.label = Tr::tr("Run a word"), .topic = "run"};
        else if (route_->nfa->nfa.states.size() <= mostNfaStatesBelowDfa)
            frame.figures.push_back({nfaFigures_.figure(nfaLookAt(step), detail)});
        else if (step > 0 && !table_.rows[step - 1].states.empty())
            frame.figures.push_back({nfaMovesOf(table_.rows[step - 1].states, detail)});
        return frame;
    }

private:
    Text namedSet(std::size_t row) const {
        return dfaFigures_.state(row) + Text::math(QStringLiteral(" = ")) +
               nfaFigures_.set(table_.rows[row].states);
    }

    /// Whether this cell of the table is the one that found its target.
    bool findsItsTarget(std::size_t row, std::size_t column) const {
        const std::size_t target = table_.rows[row].next[column];
        return target != 0 && table_.rows[target].parent == row &&
               table_.rows[target].terminal == table_.alphabet[column];
    }

    std::vector<Text> paragraphsAt(std::size_t step) const {
        if (step == 0)
            return {
                sentence(Tr::tr("Each state of the DFA (deterministic finite automaton) is the set of NFA "
                                "states that the terminals read so far can lead to. At the start it is %1."),
                         namedSet(0)),
                Tr::tr("A set is accepting if it holds an accepting state of the NFA.")};
        if (step > table_.filled)
            return resultParagraphs();
        const std::size_t row = step - 1;
        if (table_.rows[row].states.empty())
            return {sentence(Tr::tr("The set is empty: no path of the NFA goes on. So %1 is a dead state: "
                                    "all its moves return to it."),
                             dfaFigures_.state(row))};
        if (table_.alphabet.empty())
            return {Tr::tr("The NFA has no moves, so the DFA needs none.")};
        std::vector<Text> paragraphs;
        for (std::size_t column = 0; column < std::min(table_.alphabet.size(), mostTerminalsExplained);
             ++column) {
            const std::size_t target = table_.rows[row].next[column];
            const QString pattern = findsItsTarget(row, column)
                                        ? Tr::tr("Reading %1 leads to %2. This set is new: call it %3.")
                                        : Tr::tr("Reading %1 leads to %2, which is %3.");
            paragraphs.push_back(sentence(pattern, nfaFigures_.notation().symbol(table_.alphabet[column]),
                                          nfaFigures_.set(table_.rows[target].states),
                                          dfaFigures_.state(target)));
        }
        if (table_.alphabet.size() > mostTerminalsExplained)
            paragraphs.emplace_back(Tr::tr("The other terminals are treated in the same way."));
        return paragraphs;
    }

    std::vector<Text> resultParagraphs() const {
        Symbols accepting;
        for (const automata::Automaton::State& state : dfa_.states)
            if (state.isAccepting)
                accepting.push_back(state.name);
        return {
            Tr::tr("No new set is left, so the DFA has %n state(s).", nullptr, pluralCount(table_.filled)),
            accepting.empty()
                ? Text{Tr::tr("No set holds an accepting state of the NFA, so the language is empty.")}
                : sentence(Tr::tr("Every set with an accepting state of the NFA is accepting: %1."),
                           dfaFigures_.notation().list(accepting))};
    }

    TableFigure blankTable() const {
        const std::size_t columns = std::min(table_.alphabet.size(), mostSubsetColumns);
        TableFigure figure{
            .style = TableFigure::Style::Grid, .header = {Tr::tr("State")}, .hasRowLabels = true};
        for (std::size_t column = 0; column < columns; ++column)
            figure.header.push_back(nfaFigures_.notation().symbol(table_.alphabet[column]));
        if (columns < table_.alphabet.size())
            figure.caption = Tr::tr("The table leaves out %n more terminal(s).", nullptr,
                                    pluralCount(table_.alphabet.size() - columns));
        return figure;
    }

    TableFigure nfaMovesOf(const automata::StateSet& states, const Detail& detail) const {
        TableFigure figure = blankTable();
        figure.title = Tr::tr("NFA");
        fillFoldedTable(figure, states.size(), {}, {.rows = detail.rows / 2}, [&](std::size_t row) {
            TableFigure::Row cells{Item{nfaFigures_.state(states[row])}};
            for (const Symbol terminal : SymbolSpan{table_.alphabet}.first(figure.header.size() - 1)) {
                automata::StateSet targets;
                for (const std::size_t at : nfaFigures_.movesFrom(states[row]))
                    if (const automata::Automaton::Move& move = route_->nfa->nfa.moves[at];
                        move.label.front() == terminal)
                        targets.push_back(move.to);
                cells.emplace_back(Item{nfaFigures_.set(targets)});
            }
            return cells;
        });
        return figure;
    }

    TableFigure tableAt(std::size_t step, const Detail& detail) const {
        const std::size_t filled = std::min(step, table_.filled);
        const std::size_t known = step == 0 ? 0 : table_.foundAfter(step - 1);
        TableFigure figure = blankTable();
        const std::size_t columns = figure.header.size() - 1;
        std::vector<std::size_t> important;
        if (step > 0 && step <= table_.filled) {
            important = table_.rows[step - 1].next;
            important.insert(important.begin(), step - 1);
        }
        fillFoldedTable(figure, table_.foundAfter(filled), important, detail, [&](std::size_t row) {
            const bool isCurrent = row + 1 == step;
            TableFigure::Row cells(columns + 1, Item{});
            cells.front() = {namedSet(row), isCurrent      ? Mark::Current
                                            : row >= known ? Mark::Added
                                                           : Mark::None};
            for (std::size_t column = 0; row < filled && column < columns; ++column)
                cells[column + 1] = {dfaFigures_.state(table_.rows[row].next[column]),
                                     isCurrent ? Mark::Added : Mark::None};
            return cells;
        });
        return figure;
    }

    AutomatonLook dfaLookAt(std::size_t step) const {
        if (step > table_.filled)
            return {};
        AutomatonLook look{.states = table_.foundAfter(step), .moves = step * table_.alphabet.size()};
        for (automata::StateId state = step == 0 ? 0 : table_.foundAfter(step - 1); state < look.states;
             ++state)
            look.stateMarks[state] = Mark::Added;
        if (step > 0) {
            look.stateMarks[step - 1] = Mark::Current;
            for (std::size_t move = look.moves - table_.alphabet.size(); move < look.moves; ++move)
                look.moveMarks[move] = Mark::Added;
        }
        return look;
    }

    AutomatonLook nfaLookAt(std::size_t step) const {
        AutomatonLook look;
        for (const automata::StateId state : table_.rows[step == 0 ? 0 : step - 1].states) {
            look.stateMarks[state] = Mark::Current;
            if (step > 0)
                for (const std::size_t move : nfaFigures_.movesFrom(state))
                    look.moveMarks[move] = Mark::Cause;
        }
        return look;
    }

    RoutePointer route_;
    const automata::SubsetTable& table_;
    const automata::Automaton& dfa_;
    AutomatonFigures nfaFigures_;
    AutomatonFigures dfaFigures_;
};

} // namespace

LessonSection subsetSection(RoutePointer route) {
    const automata::SubsetTable& table = route->subsets->table;
    const std::size_t count =
        table.isComplete() ? table.filled + 2 : std::min(table.filled, stoppedStepsShown) + 1;
    const auto steps = std::make_shared<const SubsetSection>(std::move(route));
    return {Tr::tr("Subset construction"), Tr::tr("DFA"), count,
            std::bind_front(&SubsetSection::title, steps), std::bind_front(&SubsetSection::frame, steps)};
}

} // namespace gramstep
