#include "core/grammar/ranges.h"
#include "core/io/text_writer.h"
#include "core/parsing/exhaustive_search.h"
#include "core/parsing/work.h"
#include "core/transform/methods.h"
#include "ui/lesson/model/lesson.h"
#include "ui/lesson/parts/chosen_word.h"
#include "ui/lesson/parts/derivation_figure.h"
#include "ui/lesson/parts/grammar_figure.h"
#include "ui/lesson/parts/list_figures.h"
#include "ui/lesson/parts/tree_figure.h"
#include "ui/lesson/parts/word_sentences.h"
#include "ui/lesson/topics/words/word_topics.h"

#include <map>

namespace gramstep {
namespace {

/// Of a search that does not end, so many rounds show how it goes on.
constexpr std::size_t roundsOfEndlessSearch = 8;

Item statusItem(parsing::FormStatus status) {
    using enum parsing::FormStatus;
    const std::map<parsing::FormStatus, QString> verdicts{
        {Open, Tr::tr("stays open")},           {Found, Tr::tr("the word")},
        {OtherWord, Tr::tr("another word")},    {WrongBeginning, Tr::tr("begins differently")},
        {WrongEnd, Tr::tr("ends differently")}, {TooManyTerminals, Tr::tr("too many terminals")},
        {TooLong, Tr::tr("too long")},          {Repeated, Tr::tr("met before")},
        {Stuck, Tr::tr("no rule applies")},
    };
    return {verdicts.at(status), status == Open ? Mark::None : (status == Found ? Mark::Added : Mark::Faded)};
}

class SearchLesson : public Lesson {
public:
    SearchLesson(const LessonRequest& request, ChosenWord word)
        : Lesson{Tr::tr("Exhaustive search"), request.note}, grammar_{request.grammar},
          notation_{grammar_.symbols}, word_{std::move(word)}, wordText_{notation_.word(word_.symbols)} {
        Budget budget{work::exhaustiveSearch, request.stop};
        search_ = parsing::searchExhaustively(grammar_, word_.symbols, budget);
        if (const auto grammar = asContextFree(grammar_))
            findTroubles(*grammar, request);

        addFrame(sentence(Tr::tr("Is %1 in the language?"), briefWord(notation_, word_.symbols)),
                 Tr::tr("Start"), &SearchLesson::opening);
        add({Tr::tr("Rounds"), Tr::tr("Rounds"), roundsShown(),
             [](std::size_t place) { return sentence(Tr::tr("Round %1"), place + 1); },
             [this](std::size_t place, const Detail& detail) { return round(place + 1, detail); },
             std::bind_front(&SearchLesson::allRounds, this)});
        addFrame(search_.isMember ? verdictTitle(briefWord(notation_, word_.symbols), *search_.isMember)
                                  : Tr::tr("The search did not finish"),
                 Tr::tr("Result"), &SearchLesson::verdict);
        setAlgorithm(
            pseudocodeFigure({Tr::tr("write the start variable"), Tr::tr("while a form is open"),
                              u' ' + (search_.isLeftmost ? Tr::tr("apply every rule to its leftmost variable")
                                                         : Tr::tr("apply every rule wherever it fits")),
                              u' ' + Tr::tr("if that gives the word, say yes"),
                              u' ' + Tr::tr("prune the forms that cannot lead to it"), Tr::tr("say no")}));
        setWhy(Tr::tr("Why it works"),
               sentence(Tr::tr(
                   "Round $n$ holds every derivation of $n$ steps that may still lead to the word, so a word "
                   "of the language is found in the end. The search can say no only when no form is left.")));
    }

private:
    /// Finds a rule that lets forms shrink, and one that lets them go round.
    void findTroubles(const Grammar& grammar, const LessonRequest& request) {
        for (const Rule& rule : grammar.rules()) {
            if (rule.isEpsilon() && grammar.isInSomeBody(rule.head) && epsilonRule_.isEmpty())
                epsilonRule_ = notation_.rule(rule);
            if (rule.isUnit() && unitRule_.isEmpty())
                unitRule_ = notation_.rule(rule);
        }
        if (search_.isMember)
            return;
        offer_ =
            offerWithWord(Tr::tr("Decide it with the CYK table"), "cyk", grammar.symbols(), word_.symbols);
        if (search_.mustEnd)
            return;
        const Trace trace =
            transform(grammar, *findMethod("simplify"), {.maxSize = request.maxSize, .stop = request.stop});
        if (!trace.interruption()) {
            offer_ = offerWithWord(Tr::tr("Simplify first, then search again"), "search", grammar.symbols(),
                                   word_.symbols);
            offer_->grammarText = grammarText(trace.result());
        }
    }

    Text whyItMayNotEnd() const {
        if (search_.mustEnd)
            return {};
        if (!search_.isLeftmost)
            return Tr::tr("Some rule makes a form shorter, so no form is too long to keep, and the search "
                          "may never end.");
        return sentence(
            Tr::tr("%1 lets a form shrink again. So a long form cannot be pruned for its length, and the "
                   "search may never end."),
            epsilonRule_);
    }

    Frame opening(const Detail& detail) const {
        const Text how = search_.isLeftmost ? Tr::tr("Try all leftmost derivations at once: each round "
                                                     "extends every form (derived string) by one step.")
                                            : Tr::tr("The grammar is not context-free, so each round tries "
                                                     "every rule everywhere in each form (derived string).");
        const Text units =
            unitRule_.isEmpty()
                ? Text{}
                : sentence(Tr::tr("A unit rule such as %1 does not lengthen a form, so a search could loop "
                                  "forever. This one prunes (discards) the forms that it has met before."),
                           unitRule_);
        return {.paragraphs = {word_.remark, how, units},
                .caution = whyItMayNotEnd(),
                .figures = {{grammarFigure(grammar_, Tr::tr("Grammar"), detail)}},
                .line = 0};
    }

    std::span<const parsing::Search::Form> formsIn(std::size_t round) const {
        return std::span{search_.forms}.first(search_.roundEnds[round]).subspan(search_.roundBegin(round));
    }

    std::size_t openIn(std::size_t round) const {
        return static_cast<std::size_t>(
            std::ranges::count(formsIn(round), parsing::FormStatus::Open, &parsing::Search::Form::status));
    }

    Text written(const parsing::Search::Form& form, Mark mark) const {
        return markedForm(notation_, form.symbols, form.position,
                          grammar_.productions[form.production].right.size(), mark);
    }

    TableFigure::Row rowOf(const parsing::Search::Form& form) const {
        const Production& production = grammar_.productions[form.production];
        const Item status = statusItem(form.status);
        return {Item{markedForm(notation_, search_.forms[form.parent].symbols, form.position,
                                production.left.size(), Mark::Cause)},
                Item{notation_.rule(production)},
                Item{written(form, Mark::None), status.mark == Mark::Faded ? Mark::Removed : status.mark},
                status};
    }

    Frame round(std::size_t number, const Detail& detail) const {
        const auto forms = formsIn(number);
        // A long round shows an example of each status, and then its first forms.
        std::map<parsing::FormStatus, std::size_t> examples;
        for (std::size_t i = 0; i < forms.size(); ++i)
            examples.try_emplace(forms[i].status, i);
        auto important = mapped(examples, [](const auto& example) { return example.second; });
        for (std::size_t i = 0; i < std::min(forms.size(), detail.rows); ++i)
            important.push_back(i);

        TableFigure table{
            .header = {Tr::tr("Open form"), Tr::tr("Rule"), Tr::tr("New form"), Tr::tr("Verdict")}};
        fillFoldedTable(table, forms.size(), important, detail,
                        [&](std::size_t i) { return rowOf(forms[i]); });

        const bool isFound = examples.contains(parsing::FormStatus::Found);
        const std::size_t open = openIn(number);
        const Text outcome = isFound
                                 ? sentence(Tr::tr("This round reaches %1, so the search stops."), wordText_)
                                 : sentence(Tr::tr("New forms: %1. Pruned: %2. Still open: %3."),
                                            forms.size(), forms.size() - open, open);
        const std::size_t line = open == forms.size() ? 2 : 4;
        return {
            .paragraphs = {sentence(Tr::tr("A form is pruned if it cannot lead to %1, or was met before."),
                                    wordText_),
                           outcome},
            .figures = {{std::move(table)}},
            .line = isFound ? 3 : line};
    }

    std::size_t roundsShown() const {
        const std::size_t rounds = search_.roundEnds.size() - 1;
        return search_.isMember ? rounds : std::min(rounds, roundsOfEndlessSearch);
    }

    Frame allRounds(const Detail& detail) const {
        constexpr std::size_t mostForms = 8;
        TableFigure table{.header = {Tr::tr("Round"), Tr::tr("Forms kept")}};
        fillFoldedTable(table, roundsShown(), {}, detail, [&](std::size_t place) {
            std::vector<Text> open;
            for (const parsing::Search::Form& form : formsIn(place + 1))
                if (open.size() <= mostForms &&
                    (form.status == parsing::FormStatus::Open || form.status == parsing::FormStatus::Found))
                    open.push_back(notation_.string(form.symbols));
            return TableFigure::Row{
                Item{Text{place + 1}},
                Item{open.empty() ? Tr::tr("none")
                                  : joinedFirst(open, mostForms, QStringLiteral(",  "), std::identity{})}};
        });
        return {
            .title = Tr::tr("Rounds"),
            .paragraphs = {sentence(
                Tr::tr("Each round applies one more rule, and keeps the forms that may still lead to %1."),
                wordText_)},
            .figures = {{std::move(table)}}};
    }

    LinesFigure pathFigure(Text title, std::size_t form, const Detail& detail) const {
        const std::vector<std::size_t> path = search_.pathTo(form);
        return derivationLines(std::move(title), path.size() - 1, 0, detail, [&](std::size_t step) {
            const parsing::Search::Form& each = search_.forms[path[step]];
            return Item{step == 0 ? notation_.string(each.symbols) : written(each, Mark::Added)};
        });
    }

    Frame found(const Detail& detail) const {
        const std::size_t steps = search_.roundEnds.size() - 1;
        Frame frame{.paragraphs = {Tr::tr("No derivation of the word is shorter than this one of %n step(s).",
                                          nullptr, pluralCount(steps))},
                    .figures = {{pathFigure(search_.isLeftmost ? derivationName(parsing::Side::Leftmost)
                                                               : Tr::tr("Derivation"),
                                            search_.forms.size() - 1, detail)}},
                    .line = 3};
        if (const auto tree = parsing::treeFound(grammar_, search_))
            frame.figures.front().emplace_back(treeFigure(*tree, notation_, {Tr::tr("Parse tree")}, detail));
        return frame;
    }

    Frame unfinished(const Detail& detail) const {
        PlotFigure::Curve curve{.name = Tr::tr("Open forms")};
        // The last round was cut short.
        const std::size_t rounds = std::max<std::size_t>(search_.roundEnds.size() - 1, 1);
        for (std::size_t round = 0; round < rounds; ++round)
            curve.points.emplace_back(static_cast<double>(round), static_cast<double>(openIn(round)));
        const std::size_t shown = std::min(rounds - 1, roundsOfEndlessSearch);
        std::size_t longest = 0;
        for (std::size_t form = search_.roundBegin(shown); form < search_.roundEnds[shown]; ++form) {
            if (search_.forms[form].status == parsing::FormStatus::Open &&
                search_.forms[form].symbols.size() >= search_.forms[longest].symbols.size())
                longest = form;
        }
        const Text why = search_.mustEnd
                             ? Tr::tr("The search would end, but there are too many forms to try.")
                             : whyItMayNotEnd();
        return {
            .paragraphs =
                {sentence(
                     Tr::tr(
                         "The work limit was reached in round %1, after %2 forms, and some are still open."),
                     rounds, search_.forms.size()),
                 why},
            .caution = sentence(
                Tr::tr("The answer is “unknown”, not “no”: a later round might still reach %1."), wordText_),
            .figures = {{pathFigure(Tr::tr("A derivation that stays open"), longest, detail),
                         PlotFigure{.title = curve.name, .xLabel = Tr::tr("Round"), .curves = {curve}}}},
            .offer = offer_,
            .line = 1};
    }

    Frame verdict(const Detail& detail) const {
        if (!search_.isMember)
            return unfinished(detail);
        if (*search_.isMember)
            return found(detail);
        return {.paragraphs = {sentence(Tr::tr("No form is open any more, so no derivation leads to %1."),
                                        wordText_)},
                .figures = {{grammarFigure(grammar_, Tr::tr("Grammar"), detail)}},
                .line = 5};
    }

    PhraseGrammar grammar_;
    Notation notation_;
    ChosenWord word_;
    Text wordText_;
    parsing::Search search_;
    Text epsilonRule_;
    Text unitRule_;
    std::optional<Offer> offer_;
};

} // namespace

LessonPointer searchLesson(const LessonRequest& request) {
    auto word = chooseWord(request);
    if (!word)
        return messageLesson(Tr::tr("Exhaustive search"), word.error());
    return std::make_shared<SearchLesson>(request, std::move(*word));
}

} // namespace gramstep
