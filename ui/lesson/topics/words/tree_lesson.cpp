#include "core/analysis/forms.h"
#include "core/parsing/parser.h"
#include "core/parsing/work.h"
#include "ui/lesson/model/lesson.h"
#include "ui/lesson/parts/chosen_word.h"
#include "ui/lesson/parts/derivation_figure.h"
#include "ui/lesson/parts/grammar_figure.h"
#include "ui/lesson/parts/list_figures.h"
#include "ui/lesson/parts/tree_figure.h"
#include "ui/lesson/parts/word_sentences.h"
#include "ui/lesson/topics/words/word_topics.h"

namespace gramstep {
namespace {

class TreeLesson : public Lesson {
public:
    TreeLesson(Grammar grammar, ChosenWord word, parsing::ParseTree tree, parsing::Side side,
               std::optional<parsing::TreeCount> count, Dial page, const QString& note)
        : Lesson{Tr::tr("Parse tree and derivation"), note}, grammar_{std::move(grammar)},
          notation_{grammar_.sharedSymbols()}, word_{std::move(word)},
          wordText_{notation_.word(word_.symbols)}, derivation_{std::move(tree), side}, side_{side},
          count_{count} {
        if (page.maximum > 1) {
            treeTitle_ = sentence(Tr::tr("Tree %1"), page.value);
            setDial(std::move(page));
        }
        addFrame(sentence(Tr::tr("Derive %1"), briefWord(notation_, word_.symbols)), Tr::tr("Start"),
                 &TreeLesson::opening);
        add(notOnSheets(
            {derivationName(side), Tr::tr("Derivation"), derivation_.stepCount(),
             [this](std::size_t place) {
                 return sentence(Tr::tr("Apply %1"), notation_.rule(ruleAt(place + 1)));
             },
             [this](std::size_t place, const Detail& detail) { return replacement(place + 1, detail); }}));
        addFrame(sentence(Tr::tr("The leaves spell %1"), briefWord(notation_, word_.symbols)),
                 Tr::tr("Result"), &TreeLesson::closing);
        setAlgorithm(
            pseudocodeFigure({Tr::tr("write the start variable"), Tr::tr("while a variable is left"),
                              u' ' + (side_ == parsing::Side::Leftmost
                                          ? Tr::tr("replace the leftmost one by one of its bodies")
                                          : Tr::tr("replace the rightmost one by one of its bodies")),
                              Tr::tr("read the leaves from left to right")}));
        setWhy(Tr::tr("Trees and derivations"), Tr::tr("A tree tells which rules are used where, but not in "
                                                       "which order. So each tree has exactly one "
                                                       "leftmost and one rightmost derivation."));
    }

private:
    Rule ruleAt(std::size_t step) const { return derivation_.tree().rule(derivation_.replacedAt(step)); }
    Text countSentence() const { return count_ ? treeCountSentence(wordText_, *count_) : Text{}; }

    Frame opening(const Detail& detail) const {
        return {
            .paragraphs =
                {word_.remark, dial() ? countSentence() : Text{},
                 sentence(
                     Tr::tr(
                         "The derivation begins with the start variable %1, which is the root of the tree."),
                     notation_.symbol(grammar_.start()))},
            .figures = {{grammarFigure(grammar_, Tr::tr("Grammar"), detail)}},
            .line = 0};
    }

    Frame replacement(std::size_t step, const Detail& detail) const {
        const parsing::ParseTree& tree = derivation_.tree();
        const std::size_t replaced = derivation_.replacedAt(step);
        const TreeLook look{
            .title = treeTitle_,
            .mark =
                [&](std::size_t node) {
                    const Mark others = derivation_.stepThatAdds(node) == step ? Mark::Added : Mark::None;
                    return node == replaced ? Mark::Current : others;
                },
            .isGrown = [&](std::size_t node) { return derivation_.stepThatReplaces(node) <= step; },
            .focus = replaced};
        const auto form = [&](std::size_t steps) {
            return Item{steps == step
                            ? formAfterReplacement(notation_, derivation_, steps, Mark::Added)
                            : formBeforeReplacement(notation_, derivation_, steps,
                                                    steps + 1 == step ? Mark::Current : Mark::None)};
        };
        const Rule rule = ruleAt(step);
        const Text head = notation_.symbol(rule.head);
        const parsing::ParseTree::Node& node = tree[replaced];
        const SymbolSpan letters = SymbolSpan{word_.symbols}.subspan(node.from, node.to - node.from);
        const Text which =
            sentence(side_ == parsing::Side::Leftmost ? Tr::tr("The leftmost variable is %1.")
                                                      : Tr::tr("The rightmost variable is %1."),
                     head);
        const Text why =
            rule.isEpsilon()
                ? sentence(Tr::tr("It adds no letter to the word, so %1 erases it."), notation_.rule(rule))
                : sentence(Tr::tr("It has to become %1, and %2 leads there."), notation_.word(letters),
                           notation_.rule(rule));
        return {.paragraphs = {which.then(why)},
                .figures = {{treeFigure(tree, notation_, look, detail),
                             derivationLines(derivationName(side_), step, step, {.rows = detail.rows / 2 + 2},
                                             form)}},
                .line = 2};
    }

    Text lengthSentence() const {
        const std::size_t letters = word_.symbols.size();
        const std::size_t steps = derivation_.stepCount();
        if (letters == 0)
            return {};
        if (hasForm(grammar_, Form::Cnf))
            return sentence(
                Tr::tr("The grammar is in Chomsky normal form, so a word of $n$ letters always takes "
                       "$2n − 1$ steps: here $n$ = %1 gives %2."),
                letters, steps);
        if (hasForm(grammar_, Form::Gnf))
            return sentence(
                Tr::tr("The grammar is in Greibach normal form, so every step writes one letter, and a "
                       "word of $n$ letters takes $n$ steps: here %1."),
                steps);
        return sentence(
            Tr::tr("Steps taken: %1. A word of $n$ letters always takes $2n − 1$ steps in Chomsky normal "
                   "form, here %2, and $n$ steps in Greibach normal form, here %3."),
            steps, 2 * letters - 1, letters);
    }

    Frame closing(const Detail& detail) const {
        const parsing::ParseTree& tree = derivation_.tree();
        const TreeLook look{.title = treeTitle_, .mark = [&](std::size_t node) {
                                return tree[node].symbol.isTerminal() ? Mark::Tint1 : Mark::None;
                            }};
        const auto form = [&](std::size_t steps) {
            return Item{formBeforeReplacement(notation_, derivation_, steps, Mark::None)};
        };
        Frame frame{
            .paragraphs = {countSentence(), lengthSentence()},
            .figures = {{treeFigure(tree, notation_, look, detail),
                         derivationLines(derivationName(side_), derivation_.stepCount(), 0, detail, form)}},
            .line = 3};
        if (count_ && count_->value() > 1)
            frame.offer = offerWithWord(Tr::tr("Compare two of its trees"), "ambiguity", grammar_.symbols(),
                                        word_.symbols);
        return frame;
    }

    Grammar grammar_;
    Notation notation_;
    ChosenWord word_;
    Text wordText_;
    parsing::Derivation derivation_;
    parsing::Side side_;
    std::optional<parsing::TreeCount> count_;
    Text treeTitle_ = Tr::tr("Parse tree");
};

} // namespace

LessonPointer treeLesson(const LessonRequest& request) {
    const Text title = Tr::tr("Parse tree and derivation");
    auto word = chooseWord(request);
    if (!word)
        return messageLesson(title, word.error());
    Grammar grammar = *asContextFree(request.grammar);
    const Text wordText = Notation{grammar.sharedSymbols()}.word(word->symbols);
    Budget budget{work::parsing, request.stop};
    auto forest = parsing::Parser{grammar}.parse(word->symbols, budget);
    if (!forest)
        return messageLesson(title, membershipSentence(wordText, std::nullopt));
    if (!forest->isMember())
        return messageLesson(
            title, noTreeSentence(wordText),
            offerWithWord(Tr::tr("See why in the CYK table"), "cyk", grammar.symbols(), word->symbols));

    Budget counting{work::parsing, request.stop};
    const auto count = forest->count(counting);
    const std::uint64_t pages =
        count ? std::min<std::uint64_t>(count->value(),
                                        count->isInfinite() ? mostEndlessTreesPaged : mostTreesPaged)
              : 1;
    Dial page{.label = Tr::tr("Tree"), .minimum = 1, .maximum = static_cast<int>(pages)};
    page.value = std::clamp(request.dial.value_or(1), page.minimum, page.maximum);
    auto tree = forest->tree(static_cast<std::uint64_t>(page.value - 1), budget);
    if (!tree)
        return messageLesson(title, treeTooLargeSentence(wordText));
    return std::make_shared<TreeLesson>(std::move(grammar), std::move(*word), std::move(*tree),
                                        request.method == u"rightmost" ? parsing::Side::Rightmost
                                                                       : parsing::Side::Leftmost,
                                        count, page, request.note);
}

} // namespace gramstep
