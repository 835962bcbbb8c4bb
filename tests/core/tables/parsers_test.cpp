#include "core/analysis/sets.h"
#include "core/parsing/parser.h"
#include "core/tables/work.h"
#include "tests/core/tables/tables.h"
#include "tests/support/families.h"

namespace gramstep::testing {
namespace {

using namespace tables;

ParseRun runOf(const ParseTable& table, SymbolSpan word) {
    Budget budget = ampleBudget();
    return table.parse(word, budget).value();
}

/// Generates the beginnings of the words of a reduced grammar.
Grammar prefixGrammar(const Grammar& grammar) {
    SymbolTable table = grammar.symbols();
    const auto prefixOf = [&](Symbol variable) { return table.variable(grammar.name(variable) + "_begun"); };
    std::vector<Rule> rules = grammar.rules();
    for (const Rule& rule : grammar.rules()) {
        Rule begun{prefixOf(rule.head), {}};
        rules.push_back(begun);
        for (const Symbol symbol : rule.body) {
            rules.emplace_back(begun).body.push_back(symbol.isVariable() ? prefixOf(symbol) : symbol);
            begun.body.push_back(symbol);
        }
    }
    const Symbol start = prefixOf(grammar.start());
    return {std::move(table), start, std::move(rules)};
}

TEST(TableParsers, AgreeWithTheGeneralParser) {
    std::array<int, allTableKinds.size()> accepted{};
    forAllGrammars(
        500,
        [&](const Grammar& grammar) {
            const parsing::Parser general{grammar};
            for (const TableKind kind : allTableKinds) {
                const auto table = tableOf(kind, grammar);
                for (const Symbols& word :
                     table->conflicts().empty() ? allStrings(grammar, 4) : std::vector<Symbols>{}) {
                    Budget budget = ampleBudget();
                    const auto tree = general.tree(word, budget);
                    const ParseRun run = runOf(*table, word);
                    ASSERT_EQ(run.accepts(), tree.has_value()) << idOf(kind);
                    EXPECT_TRUE(!tree || run.tree == *tree);
                    accepted.at(static_cast<std::size_t>(kind)) += tree ? 1 : 0;
                }
            }
        },
        parsableShape);
    EXPECT_THAT(accepted, ::testing::Each(::testing::Gt(100)));
}

void expectExactFailure(const ParseTable& table, const parsing::Parser& prefixes,
                        const parsing::Parser& words, const Symbols& word) {
    const ParseRun run = runOf(table, word);
    if (run.accepts())
        return;
    Budget budget = ampleBudget();
    Symbols read(word.begin(), word.begin() + run.position);
    EXPECT_EQ(prefixes.accepts(read, budget), true);
    EXPECT_FALSE(run.expected.contains(table.sets().lookaheadAt(word, run.position)));
    EXPECT_EQ(words.accepts(read, budget), run.expected.contains(table.sets().endMarker()));
    for (const Symbol terminal : table.grammar().terminals()) {
        read.push_back(terminal);
        EXPECT_EQ(prefixes.accepts(read, budget), run.expected.contains(table.sets().lookaheadOf(terminal)));
        read.pop_back();
    }
}

TEST(TableParsers, FailAtTheFirstWrongLetterAndExpectExactlyWhatCanComeThere) {
    forAllGrammars(
        300,
        [](const Grammar& typed) {
            const Grammar grammar = withoutUselessRules(typed);
            const parsing::Parser prefixes{prefixGrammar(grammar)};
            const parsing::Parser words{grammar};
            for (const TableKind kind : allTableKinds)
                if (const auto table = tableOf(kind, grammar);
                    table->conflicts().empty() && !grammar.rules().empty())
                    for (const Symbols& word : allStrings(grammar, 3))
                        expectExactFailure(*table, prefixes, words, word);
        },
        parsableShape);
}

TEST(TableParsers, MakeTheMovesOfTheTree) {
    const Grammar grammar = grammarOf(predictiveExpressions);
    for (const TableKind kind : {TableKind::Ll1, TableKind::Slr1, TableKind::Lr1}) {
        const auto table = tableOf(kind, grammar);
        EXPECT_EQ(runOf(*table, wordOf(grammar, "id * ( id + id )")).moves,
                  table->movesOf(treeOf(table->grammar(), "id * ( id + id )")));
    }
}

TEST(TableParsers, KeepTheTreeOfARejectedWord) {
    const Grammar grammar = grammarOf("S -> A B c; A -> a; B -> b");
    const auto lr = tableOf(TableKind::Lr0, grammar);
    EXPECT_EQ(bracketsOf(lr->grammar(), runOf(*lr, wordOf(grammar, "a b")).tree), "S'(A(a) B(b))");
    EXPECT_EQ(bracketsOf(grammar, runOf(*tableOf(TableKind::Ll1, grammar), wordOf(grammar, "a c")).tree),
              "S(A(a) B() c)");
}

TEST(TableParsers, StopAtAnExponentialTree) {
    const Grammar grammar = grammarOf(chain(60, "@ @", "ε"));
    for (const TableKind kind : {TableKind::Ll1, TableKind::Lalr1}) {
        Budget budget{work::tableParsing / 100};
        EXPECT_FALSE(tableOf(kind, grammar)->parse({}, budget));
    }
}

} // namespace
} // namespace gramstep::testing
