#include "ui/lesson/topics/words/word_checker.h"

#include "core/io/word_reader.h"
#include "core/parsing/exhaustive_search.h"
#include "core/parsing/work.h"
#include "ui/lesson/parts/word_sentences.h"

namespace gramstep {

WordChecker::WordChecker(PhraseGrammar grammar, Spelling spelling)
    : grammar_{std::move(grammar)}, spelling_{std::move(spelling)}, notation_{grammar_.symbols} {
    if (const auto contextFree = asContextFree(grammar_))
        parser_.emplace(*contextFree);
}

WordCheck WordChecker::check(const QString& typed, const WordQuery& query,
                             const std::stop_token& stop) const {
    const TypedWord word = readWord(*grammar_.symbols, typed, spelling_);
    WordCheck check{.sentence = typedWordFault(word), .names = word.names};
    if (word.names.size() > wordLimit) {
        check.fault = WordCheck::Fault::TooLong;
        return check;
    }
    if (!word.unknown.isEmpty()) {
        check.fault = WordCheck::Fault::UnknownSymbol;
        check.word = Text::terminal(typed.simplified());
        check.isMember = false;
        check.trees = query.wantsCount ? std::optional{parsing::TreeCount{0}} : std::nullopt;
        return check;
    }

    Budget budget{work::parsing, stop};
    const bool parses = parser_ && (!query.usesSearch || query.wantsCount);
    if (auto forest = parses ? parser_->parse(word.symbols, budget) : std::nullopt) {
        check.isMember = forest->isMember();
        check.tree = query.wantsTree ? forest->tree(query.treeNumber, budget) : std::nullopt;
        check.trees = query.wantsCount ? forest->count(budget) : std::nullopt;
    }
    if (!parser_ || query.usesSearch) {
        Budget searching{work::exhaustiveSearch, stop};
        // Counting the trees may have decided a word that the search does not.
        if (const auto search = parsing::searchExhaustively(grammar_, word.symbols, searching);
            search.isMember) {
            check.isMember = search.isMember;
            check.tree = query.wantsTree ? parsing::treeFound(grammar_, search) : std::nullopt;
        }
    }
    check.word = notation_.word(word.symbols);
    check.sentence = membershipSentence(check.word, check.isMember);
    return check;
}

} // namespace gramstep
