#include "ui/lesson/topics/tables/table_word.h"

#include "core/tables/work.h"
#include "ui/lesson/parts/word_sentences.h"

namespace gramstep {

TableWord tableWordOf(const tables::ParseTable& table, const TypedWord& word) {
    if (word.unknown.isEmpty())
        return {table.grammar().sharedSymbols(), word.symbols};
    const auto symbols = std::make_shared<SymbolTable>(table.grammar().symbols());
    Symbols letters;
    for (const QString& name : word.names)
        letters.push_back(symbols->terminal(name.toStdString()));
    return {symbols, std::move(letters)};
}

Text rejectionSentence(const TableNotation& notation, SymbolSpan word, const tables::ParseRun& run) {
    if (run.expected.empty())
        return Tr::tr("No word of the language begins like this one.");
    constexpr std::size_t most = 12;
    const std::vector<Text> expected =
        textsOfFirst(run.expected.members(), most, [&](tables::Lookahead each) {
            const Text name = notation.lookahead(each);
            return name == notation.endMarker() ? Tr::tr("the end of the word") : name;
        });
    Text choices = joined({expected.begin(), expected.end() - 1}, QStringLiteral(", "));
    if (run.expected.size() > most)
        choices = sentence(Tr::tr("%1 or %2"), choices, Text::ellipsis());
    else
        choices =
            expected.size() == 1 ? expected.front() : sentence(Tr::tr("%1 or %2"), choices, expected.back());
    if (run.position == word.size())
        return sentence(Tr::tr("It ends too early: the parser expected %1."), choices);
    return sentence(Tr::tr("It fails at symbol %1, which is %2: the parser expected %3."), run.position + 1,
                    notation.symbol(word[run.position]), choices);
}

WordCheck checkByTable(const tables::ParseTable& table, const QString& typed, const Spelling& spelling) {
    const TypedWord read = readWord(table.grammar().symbols(), typed, spelling);
    WordCheck check{.names = read.names};
    if (read.names.size() > wordLimit) {
        check.sentence = typedWordFault(read);
        check.fault = WordCheck::Fault::TooLong;
        return check;
    }
    const TableWord word = tableWordOf(table, read);
    const TableNotation notation{table.sets(), word.symbols};
    Budget budget{work::tableParsing};
    std::optional<tables::ParseRun> run = table.parse(word.letters, budget);
    if (run) {
        check.isMember = run->accepts();
        check.trees = parsing::TreeCount{run->accepts() ? 1U : 0U};
    }
    check.word = notation.word(word.letters);
    check.sentence = membershipSentence(check.word, check.isMember);
    if (check.isMember == true) {
        check.tree = std::move(run->tree);
    } else if (run) {
        check.sentence = check.sentence.then(rejectionSentence(notation, word.letters, *run));
        check.rejection = WordCheck::Rejection{run->position};
        for (const tables::Lookahead each : run->expected.members())
            check.rejection->expected.push_back(table.sets().terminalOf(each));
    }
    return check;
}

} // namespace gramstep
