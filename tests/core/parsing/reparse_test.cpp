#include "core/parsing/reparse.h"
#include "tests/support/grammars.h"
#include "tests/support/trees.h"

#include <algorithm>

namespace gramstep::testing {
namespace {

using namespace parsing;

/// `all` holds the rules of both grammars, so that they share a table. The other two list positions in it.
std::string reparsed(std::string_view all, const std::vector<std::size_t>& before,
                     const std::vector<std::size_t>& after, std::string_view word, std::uint64_t number = 0) {
    const Grammar both = grammarOf(all);
    const auto part = [&](const std::vector<std::size_t>& positions) {
        std::vector<Rule> rules;
        rules.reserve(positions.size());
        for (const std::size_t position : positions)
            rules.push_back(both.rules()[position]);
        return Grammar{both.sharedSymbols(), rules.front().head, rules};
    };
    const ParseTree tree = treeOf(part(before), word, number);
    Budget budget = ampleBudget();
    const auto result = reparse(tree, part(after), {}, budget);
    if (!result)
        return "none";
    return bracketsOf(both, tree, result->isRemoved) + " => " +
           bracketsOf(both, result->tree, result->isAdded);
}

TEST(ReparsedTree, ASubstitutionMergesTwoNodes) {
    EXPECT_EQ(reparsed("S -> X a; X -> Y c; Y -> X d | e | Y c d", {0, 1, 2, 3}, {0, 1, 3, 4}, "e c d c a"),
              "S(X(Y*(X*(Y(e) c) d) c) a) => S(X(Y*(Y(e) c d) c) a)");
}

TEST(ReparsedTree, ALostEpsilonRuleChangesTheParent) {
    EXPECT_EQ(reparsed("S -> a B C | a C; B -> ε; C -> c", {0, 2, 3}, {0, 1, 3}, "a c"),
              "S*(a B*() C(c)) => S*(a C(c))");
}

TEST(ReparsedTree, ANewStartVariableSitsOnTopOfTheOldTree) {
    EXPECT_EQ(reparsed("S -> S S | a; Z -> S", {0, 1}, {2, 0, 1}, "a a a", 1),
              "S(S(S(a) S(a)) S(a)) => Z*(S(S(S(a) S(a)) S(a)))");
}

TEST(ReparsedTree, AnAmbiguousWordKeepsItsShape) {
    EXPECT_EQ(reparsed("E -> E + E | a | E Z; Z -> + E", {0, 1}, {0, 1, 2, 3}, "a + a + a", 1),
              "E(E(E(a) + E(a)) + E(a)) => E(E(E(a) + E(a)) + E(a))");
    EXPECT_EQ(reparsed("S -> S S | a | A; A -> a", {0, 2, 3}, {0, 1}, "a a a", 1),
              "S(S(S*(A*(a)) S*(A*(a))) S*(A*(a))) => S(S(S*(a) S*(a)) S*(a))");
}

TEST(ReparsedTree, EachSubtreeOfEpsilonStaysInItsPlace) {
    EXPECT_EQ(reparsed("S -> N a N | N Z; N -> ε; Z -> a N", {0, 2}, {1, 2, 3}, "a"),
              "S*(N() a N()) => S*(N() Z*(a N()))");
}

TEST(ReparsedTree, AWordThatIsDroppedHasNoTree) {
    EXPECT_EQ(reparsed("S -> a | ε", {0, 1}, {0}, ""), "none");
}

} // namespace
} // namespace gramstep::testing
