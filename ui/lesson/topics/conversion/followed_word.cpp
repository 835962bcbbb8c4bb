#include "ui/lesson/topics/conversion/followed_word.h"

#include "core/io/word_reader.h"
#include "core/parsing/parser.h"
#include "core/parsing/work.h"
#include "core/words/ambiguity.h"
#include "ui/lesson/parts/tree_figure.h"
#include "ui/lesson/parts/word_sentences.h"

namespace gramstep {

FollowedWord::FollowedWord(std::shared_ptr<const Trace> trace, const QString& typed, const Spelling& spelling,
                           const std::stop_token& stop)
    : trace_{std::move(trace)}, notation_{trace_->symbols()} {
    const TypedWord word = readWord(*trace_->symbols(), typed, spelling);
    fault_ = typedWordFault(word);
    if (!fault_.isEmpty())
        return;
    word_ = briefWord(notation_, word.symbols);
    isEmptyWord_ = word.symbols.empty();
    Budget budget{work::following, stop};
    if (auto tree = parsing::Parser{trace_->input()}.tree(word.symbols, budget))
        history_.emplace(*trace_, std::move(*tree), budget);
    else if (budget.isSpent())
        fault_ = membershipSentence(word_, std::nullopt);
    else
        fault_ = noTreeSentence(word_);
}

Figure FollowedWord::whyNoTree(std::size_t step) const {
    const auto drop = trace_->stepThatDropsEmptyWord();
    Text why = fault_;
    if (history_ && isEmptyWord_ && drop && step >= *drop)
        why = sentence(Tr::tr("Step %1 drops $ε$ from the language, so it has no tree any more."), *drop);
    else if (history_)
        why = sentence(Tr::tr("The work limit was reached before the tree of %1 got to this step."), word_);
    return LinesFigure{.title = Tr::tr("Follow a word"), .lines = {{{why}}}};
}

Figure FollowedWord::figureAfter(std::size_t step, Text title, const std::vector<bool>& changed, Mark mark,
                                 const Detail& detail) const {
    const parsing::ParseTree* tree = history_ ? history_->treeAfter(step) : nullptr;
    if (tree == nullptr)
        return whyNoTree(step);
    const TreeLook look =
        changed.empty() ? TreeLook{std::move(title)} : lookOfFlagged(std::move(title), changed, mark);
    return treeFigure(*tree, notation_, look, detail);
}

Figure FollowedWord::treeAfter(std::size_t step, const Detail& detail) const {
    return figureAfter(step, sentence(Tr::tr("Tree of %1"), word_), {}, Mark::None, detail);
}

std::vector<Figure> FollowedWord::figures(std::size_t first, std::size_t last, const Detail& detail) const {
    const parsing::ParseTree* before = history_ ? history_->treeAfter(first - 1) : nullptr;
    if (before == nullptr)
        return {whyNoTree(last)};

    const parsing::ParseTree* after = history_->treeAfter(last);
    std::vector<bool> removed;
    std::vector<bool> added;
    if (const parsing::ReparsedTree* change = history_->changeAt(last); change != nullptr && first == last) {
        removed = change->isRemoved;
        added = change->isAdded;
    } else if (after != nullptr && after != before) {
        removed = words::nodesNotIn(*before, *after);
        added = words::nodesNotIn(*after, *before);
    }
    const QString afterTitle = after == before ? Tr::tr("Same tree") : Tr::tr("Tree after");
    return {figureAfter(first - 1, Tr::tr("Tree before"), removed, Mark::Removed, detail),
            figureAfter(last, afterTitle, added, Mark::Added, detail)};
}

} // namespace gramstep
