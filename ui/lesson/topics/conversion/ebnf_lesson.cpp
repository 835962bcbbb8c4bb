#include "ui/lesson/topics/conversion/ebnf_lesson.h"

#include "ui/lesson/model/lesson.h"
#include "ui/lesson/parts/folding.h"
#include "ui/lesson/parts/grammar_figure.h"
#include "ui/lesson/parts/list_figures.h"

#include <algorithm>

namespace gramstep {
namespace {

/// Writes a grammar as it is when only its first operators have been replaced.
class PartlyExpanded {
public:
    PartlyExpanded(const Notation& notation, const std::vector<EbnfOperator>& operators, std::size_t replaced,
                   Mark ofNext = Mark::None)
        : notation_{notation} {
        for (std::size_t at = replaced; at < operators.size(); ++at) {
            const EbnfOperator& use = operators[at];
            // Shared operators could otherwise double the text at each level.
            constexpr std::size_t longestShown = 240;
            const Text text = operatorText(use, at == replaced ? ofNext : Mark::None);
            unreplaced_[use.variable] = text.spans().size() > longestShown ? Text::ellipsis() : text;
            if (at == replaced ||
                std::ranges::any_of(use.alternatives, std::bind_front(&PartlyExpanded::holdsNext, this)))
                holdingNext_.insert(use.variable);
        }
    }

    bool hasRulesOf(Symbol variable) const { return unreplaced_[variable].isEmpty(); }
    /// Whether the operator that is replaced next stands in a body, however deep.
    bool holdsNext(const Symbols& body) const {
        return std::ranges::any_of(body, [&](Symbol symbol) { return holdingNext_.contains(symbol); });
    }
    Text body(const Symbols& symbols) const {
        constexpr std::size_t mostSymbols = 40;
        return symbols.empty() ? Text::emptyWord()
                               : joinedFirst(symbols, mostSymbols, Text::math(QStringLiteral(" ")),
                                             std::bind_front(&PartlyExpanded::symbol, this));
    }
    /// Terminals that look like operators stand in quotes.
    Text symbol(Symbol each) const {
        const QString name = QString::fromStdString(notation_.symbols().name(each));
        if (each.isTerminal() && name.size() == 1 && QStringView{u"()[]{}*+?"}.contains(name))
            return Text::terminal(u'“' + name + u'”');
        return hasRulesOf(each) ? notation_.symbol(each) : unreplaced_[each];
    }

private:
    Text operatorText(const EbnfOperator& use, Mark mark) const {
        constexpr std::size_t mostAlternatives = 10;
        constexpr std::array postfixes{"", "?", "*", "+"};
        const Text inside = joinedFirst(use.alternatives, mostAlternatives, Notation::bar(),
                                        std::bind_front(&PartlyExpanded::body, this));
        QString brackets = use.kind == EbnfOperator::Kind::Option ? "[]" : "{}";
        if (!use.isBracketed)
            brackets = use.alternatives.size() == 1 && use.alternatives.front().size() == 1 ? "" : "()";
        const QString postfix = use.isBracketed ? "" : postfixes.at(static_cast<std::size_t>(use.kind));
        const Text opening = brackets.isEmpty() ? Text{} : Text::terminal(brackets.left(1));
        const Text text = opening + inside + Text::terminal(brackets.mid(1) + postfix);
        return mark == Mark::None ? text : text.marked(mark);
    }

    const Notation& notation_;
    SymbolMap<Text> unreplaced_;
    SymbolSet holdingNext_;
};

class EbnfLesson : public Lesson {
public:
    explicit EbnfLesson(const LessonRequest& request)
        : Lesson{Tr::tr("EBNF to plain rules"), request.note}, grammar_{*asContextFree(request.grammar)},
          operators_{request.ebnf}, notation_{grammar_.sharedSymbols()} {
        setWhy(
            Tr::tr("Why the language is unchanged"),
            Tr::tr("Each new variable derives exactly the strings that its operator stands for. So EBNF is "
                   "shorter to write, but describes only the context-free languages."));
        addFrame(Tr::tr("The grammar in EBNF"), Tr::tr("Input"), &EbnfLesson::opening);
        add({Tr::tr("Replace the operators"), Tr::tr("Operators"), operators_.size(),
             std::bind_front(&EbnfLesson::stepTitle, this), std::bind_front(&EbnfLesson::step, this),
             std::bind_front(&EbnfLesson::allSteps, this)});
        add(singleFrame(Tr::tr("The plain rules"), Tr::tr("Result"), [this](const Detail& detail) {
            return Frame{
                .paragraphs = {Tr::tr("No operator is left. All other lessons start from these rules.")},
                .figures = {{grammarFigure(grammar_, {}, detail)}}};
        }));
    }

    std::optional<Grammar> grammarAt(std::size_t index) const override {
        return index >= operators_.size() ? std::optional{grammar_} : std::nullopt;
    }

private:
    Frame opening(const Detail& detail) const {
        const PartlyExpanded typed{notation_, operators_, 0};
        return {.paragraphs = {Tr::tr(
                    "EBNF (extended Backus–Naur form) adds operators for choices, options and repetitions. "
                    "Each step replaces one by a new variable, from the inside out.")},
                .figures = {{comparison({&typed}, std::nullopt, detail)}}};
    }

    Text stepTitle(std::size_t at) const {
        const EbnfOperator& use = operators_[at];
        const std::array patterns{Tr::tr("A choice becomes %1"), Tr::tr("An option becomes %1"),
                                  Tr::tr("A repetition becomes %1"), Tr::tr("A repetition becomes %1")};
        return sentence(patterns.at(static_cast<std::size_t>(use.kind)), notation_.symbol(use.variable));
    }

    Frame step(std::size_t at, const Detail& detail) const {
        const EbnfOperator& use = operators_[at];
        const PartlyExpanded before{notation_, operators_, at, Mark::Removed};
        const PartlyExpanded after{notation_, operators_, at + 1};
        const std::array patterns{
            Tr::tr("%1 stands for one of its alternatives. The new variable %2 takes its place, with a rule "
                   "for each."),
            Tr::tr(
                "%1 may be there or not. The new variable %2 takes its place: it derives the content, or ε."),
            Tr::tr("%1 means zero or more times. The new variable %2 takes its place: it derives the content "
                   "and "
                   "itself again, or stops with ε."),
            Tr::tr(
                "%1 means one or more times. The new variable %2 takes its place: it derives the content and "
                "itself again, or the content one last time.")};
        return {.paragraphs = {sentence(patterns.at(static_cast<std::size_t>(use.kind)),
                                        before.symbol(use.variable).marked(Mark::None),
                                        notation_.symbol(use.variable))},
                .figures = {{comparison({&before, &after}, use.variable, detail)}}};
    }

    Frame allSteps(const Detail& detail) const {
        TableFigure table{.header = {Tr::tr("New variable"), Tr::tr("Stands for")}};
        fillFoldedTable(table, operators_.size(), {}, detail, [&](std::size_t at) {
            const Symbol variable = operators_[at].variable;
            return TableFigure::Row{Item{notation_.symbol(variable)},
                                    Item{PartlyExpanded{notation_, operators_, at}.symbol(variable)}};
        });
        return {.title = Tr::tr("Replace the operators"), .figures = {{std::move(table)}}};
    }

    /// One grammar, or the two around the step that brings the rules of `added`.
    GrammarFigure comparison(const std::vector<const PartlyExpanded*>& moments, std::optional<Symbol> added,
                             const Detail& detail) const {
        Symbols heads;
        std::vector<std::size_t> touched;
        for (const Symbol head : grammar_.variables()) {
            if (grammar_.rulesOf(head).empty() || !moments.back()->hasRulesOf(head))
                continue;
            if (head == added || std::ranges::any_of(grammar_.rulesOf(head), [&](const Rule& rule) {
                    return moments.front()->holdsNext(rule.body);
                }))
                touched.insert(head == added ? touched.begin() : touched.end(), heads.size());
            heads.push_back(head);
        }
        GrammarFigure figure;
        for (const PartlyExpanded* moment : moments) {
            const bool isAfter = moment != moments.front();
            const QString title = isAfter ? Tr::tr("After") : Tr::tr("Before");
            const auto rowAt = [&](std::size_t at) {
                return row(heads[at], *moment, isAfter ? moments.front() : nullptr, detail);
            };
            figure.panels.push_back(
                {added ? title : QString{}, folded(heads.size(), touched, detail.rows, rowAt)});
        }
        return figure;
    }

    /// What differs from the `earlier` moment is marked as added.
    GrammarFigure::Row row(Symbol head, const PartlyExpanded& moment, const PartlyExpanded* earlier,
                           const Detail& detail) const {
        if (!moment.hasRulesOf(head))
            return {};
        const auto rules = grammar_.rulesOf(head);
        const auto alternative = [&](std::size_t at) {
            const bool isNew =
                earlier != nullptr && (!earlier->hasRulesOf(head) || earlier->holdsNext(rules[at].body));
            return Item{moment.body(rules[at].body), isNew ? Mark::Added : Mark::None};
        };
        return {{notation_.symbol(head)}, folded(rules.size(), {}, detail.alternatives, alternative)};
    }

    Grammar grammar_;
    std::vector<EbnfOperator> operators_;
    Notation notation_;
};

} // namespace

LessonPointer ebnfLesson(const LessonRequest& request) {
    if (request.ebnf.empty())
        return messageLesson(
            Tr::tr("EBNF to plain rules"),
            Tr::tr("This grammar has no EBNF operator to replace. Brackets, ?, * and + are operators "
                   "only in a text with the line %1.")
                .arg(u"%ebnf"));
    return std::make_shared<EbnfLesson>(request);
}

} // namespace gramstep
