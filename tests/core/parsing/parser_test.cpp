#include "core/parsing/parser.h"
#include "core/parsing/work.h"
#include "tests/support/grammars.h"
#include "tests/support/naive.h"
#include "tests/support/property.h"
#include "tests/support/trees.h"

#include <map>

namespace gramstep::testing {
namespace {

using namespace parsing;

TreeCount countOf(const Grammar& grammar, const Symbols& word) {
    Budget budget{work::parsing};
    return Parser{grammar}.parse(word, budget).value().count(budget).value();
}

/// For each variable and piece of a word, the number of trees of at most some height.
using CountsByPiece = std::map<std::tuple<Symbol, std::size_t, std::size_t>, TreeCount>;

CountsByPiece oneHigher(const Grammar& grammar, const Symbols& word, CountsByPiece lower) {
    for (std::size_t i = 0; i < word.size(); ++i)
        lower[{word[i], i, i + 1}] = TreeCount{1};
    CountsByPiece higher;
    for (const Rule& rule : grammar.rules()) {
        for (std::size_t from = 0; from <= word.size(); ++from) {
            std::vector<TreeCount> ways(word.size() + 1);
            ways[from] = TreeCount{1};
            for (const Symbol symbol : rule.body) {
                std::vector<TreeCount> next(ways.size());
                for (std::size_t to = from; to <= word.size(); ++to) {
                    for (std::size_t middle = from; middle <= to; ++middle)
                        next[to] = next[to] + ways[middle] * lower[{symbol, middle, to}];
                }
                ways = next;
            }
            for (std::size_t to = from; to <= word.size(); ++to)
                higher[{rule.head, from, to}] = higher[{rule.head, from, to}] + ways[to];
        }
    }
    return higher;
}

/// A tree that is higher than `bound` repeats a variable over the same letters, so there are infinitely many.
/// Small words of small grammars do not reach 2⁶⁴ trees otherwise.
TreeCount naiveCount(const Grammar& grammar, const Symbols& word) {
    const std::size_t bound = grammar.variables().size() * (word.size() + 1) + 1;
    CountsByPiece counts;
    std::vector<TreeCount> byHeight;
    while (byHeight.size() <= 2 * bound) {
        counts = oneHigher(grammar, word, counts);
        byHeight.push_back(counts[{grammar.start(), 0, word.size()}]);
    }
    return byHeight[bound] == byHeight.back() && byHeight.back().isExact() ? byHeight.back()
                                                                           : TreeCount::infinite();
}

TEST(Parser, AgreesWithNaiveEnumeration) {
    forAllGrammars(400, [](const Grammar& grammar) {
        const Language language = naiveLanguage(grammar, 5);
        const Parser parser{grammar};
        Budget budget = ampleBudget();
        for (const Symbols& word : allStrings(grammar, 5))
            ASSERT_EQ(parser.accepts(word, budget), language.contains(namesOf(grammar.symbols(), word)));
    });
}

TEST(Parser, CountsAsManyTreesAsNaiveCounting) {
    const auto check = [](const Grammar& grammar) {
        for (const Symbols& word : allStrings(grammar, 2))
            ASSERT_EQ(countOf(grammar, word), naiveCount(grammar, word)) << textOf(grammar.symbols(), word);
    };
    forAllGrammars(150, check, {.variables = 3, .bodyLength = 3});
}

TEST(Parser, NumbersDifferentTreesOfTheWord) {
    forAllGrammars(300, [](const Grammar& grammar) {
        const Parser parser{grammar};
        for (const Symbols& word : allStrings(grammar, 3)) {
            Budget budget = ampleBudget();
            Forest forest = parser.parse(word, budget).value();
            const std::uint64_t count = forest.count(budget).value().value();
            std::set<std::string> seen;
            for (std::uint64_t number = 0; number < std::min<std::uint64_t>(count, 12); ++number) {
                const ParseTree tree = forest.tree(number, budget).value();
                ASSERT_TRUE(isTreeOf(grammar, word, tree));
                ASSERT_TRUE(seen.insert(bracketsOf(grammar, tree)).second);
            }
            ASSERT_TRUE(count >= 12 || !forest.tree(count, budget));
        }
    });
}

TEST(Parser, CountsCatalanNumbersUntilTheyNoLongerFit) {
    const Grammar grammar = grammarOf("S -> S S | a");
    const Symbol a = grammar.terminals().front();
    EXPECT_EQ(countOf(grammar, Symbols(11, a)), TreeCount{16'796});
    EXPECT_EQ(countOf(grammar, Symbols(37, a)), TreeCount{11'959'798'385'860'453'492ULL});
    EXPECT_EQ(countOf(grammar, Symbols(38, a)), TreeCount::more());
    EXPECT_EQ(countOf(grammar, Symbols(600, a)), TreeCount::more());
}

TEST(Parser, ACycleCountsOnlyForWordsThatCanUseIt) {
    const Grammar grammar = grammarOf("S -> a | B; B -> B | b");
    EXPECT_EQ(countOf(grammar, wordOf(grammar, "a")), TreeCount{1});
    EXPECT_EQ(countOf(grammar, wordOf(grammar, "b")), TreeCount::infinite());
    EXPECT_EQ(bracketsOf(grammar, treeOf(grammar, "b", 0)), "S(B(b))");
    EXPECT_EQ(bracketsOf(grammar, treeOf(grammar, "b", 2)), "S(B(B(B(b))))");
}

TEST(Parser, DecidesWordsThatSpanManyMachineWords) {
    const Grammar grammar = grammarOf("S -> S S | a S b | a b");
    const Parser parser{grammar};
    const Symbols ab = wordOf(grammar, "a b");
    for (const std::size_t depth : {31U, 32U, 33U, 64U, 200U}) {
        Symbols word(depth, ab[0]);
        word.resize(word.size() + depth, ab[1]);
        word.insert(word.end(), ab.begin(), ab.end());
        Budget budget = ampleBudget();
        EXPECT_TRUE(isTreeOf(grammar, word, parser.tree(word, budget).value()));
        std::swap(word[word.size() - 2], word.back());
        EXPECT_EQ(parser.accepts(word, budget), false);
    }
}

TEST(Parser, FollowsAChainOfAHundredThousandUnitRules) {
    SymbolTable table;
    std::vector<Rule> rules;
    const Symbol start = table.variable("S");
    Symbol head = start;
    for (int i = 0; i < 100'000; ++i) {
        const Symbol next = table.variable("A" + std::to_string(i));
        rules.push_back({std::exchange(head, next), {next}});
    }
    const Symbols word{table.terminal("a")};
    rules.push_back({head, word});
    const Grammar grammar{table, start, rules};
    Budget budget{work::parsing};
    Forest forest = Parser{grammar}.parse(word, budget).value();
    EXPECT_EQ(forest.count(budget), TreeCount{1});
    EXPECT_EQ(forest.tree(0, budget).value().size(), 100'002U);
}

TEST(Parser, RejectsASymbolThatTheGrammarLacks) {
    const Grammar grammar = grammarOf("S -> S S | a");
    SymbolTable extended = grammar.symbols();
    Budget budget = ampleBudget();
    EXPECT_EQ(Parser{grammar}.accepts(Symbols{extended.terminal("z")}, budget), false);
}

TEST(Parser, GivesNoAnswerPastItsBudgetOrWhenCancelled) {
    const Grammar grammar = grammarOf("S -> S S | a");
    const Symbols word(20, grammar.terminals().front());
    const Parser parser{grammar};
    Budget small{100};
    EXPECT_FALSE(parser.parse(word, small));
    std::stop_source source;
    source.request_stop();
    Budget cancelled{work::parsing, source.get_token()};
    EXPECT_FALSE(parser.parse(word, cancelled));

    Budget budget = ampleBudget();
    Forest forest = parser.parse(word, budget).value();
    Budget partial{5000};
    EXPECT_FALSE(forest.count(partial));
    EXPECT_EQ(forest.count(budget), TreeCount{1'767'263'190});
}

} // namespace
} // namespace gramstep::testing
