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
    } else if (!word.unknown.isEmpty()) {
        check.fault = WordCheck::Fault::UnknownSymbol;
        check.word = Text::terminal(typed.simplified());
        check.isMember = false;
        check.trees = query.wantsCount ? std::optional{parsing::TreeCount{0}} : std::nullopt;
    } else {
        check.word = notation_.word(word.symbols);
        if (parser_ && (!query.usesSearch || query.wantsCount))
            parse(word.symbols, query, stop, check);
        if (!parser_ || query.usesSearch)
            search(word.symbols, query, stop, check);
        check.sentence = membershipSentence(check.word, check.isMember);
    }
    return check;
}

void WordChecker::search(const Symbols& word, const WordQuery& query, const std::stop_token& stop,
                         WordCheck& check) const {
    Budget budget{work::exhaustiveSearch, stop};
    const parsing::Search search = parsing::searchExhaustively(grammar_, word, budget);
    // Counting the trees may have decided the word already.
    if (!search.isMember)
        return;
    check.isMember = search.isMember;
    if (query.wantsTree)
        check.tree = parsing::treeFound(grammar_, search);
}

void WordChecker::parse(const Symbols& word, const WordQuery& query, const std::stop_token& stop,
                        WordCheck& check) const {
    Budget budget{work::parsing, stop};
    auto forest = parser_->parse(word, budget);
    if (!forest)
        return;
    check.isMember = forest->isMember();
    if (query.wantsTree)
        check.tree = forest->tree(query.treeNumber, budget);
    if (query.wantsCount)
        check.trees = forest->count(budget);
}

} // namespace gramstep
