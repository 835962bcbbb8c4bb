#include "core/automata/chomsky_hierarchy.h"
#include "tests/support/letter_grammar.h"

#include <gtest/gtest.h>

#include <algorithm>
#include <random>

namespace gramstep::testing {
namespace {

using namespace automata;

Hierarchy hierarchyOfLetters(const std::string& rules) {
    return classify(LetterGrammar{rules}.grammar());
}

TEST(Hierarchy, SaysWhyEachRuleIsNotRegular) {
    const Hierarchy hierarchy = hierarchyOfLetters("S>aS S>a S> S>A S>aSS S>Sa S>abS S>ab");
    EXPECT_EQ(hierarchy.type, ChomskyType::ContextFree);
    std::vector<std::optional<TypeObstacle>> obstacles;
    for (const RuleType& rule : hierarchy.rules) {
        obstacles.push_back(rule.obstacle);
        EXPECT_EQ(rule.barsNextType, rule.type == ChomskyType::ContextFree);
    }
    using enum TypeObstacle;
    EXPECT_EQ(
        obstacles,
        (std::vector<std::optional<TypeObstacle>>{
            {}, {}, {}, UnitRule, SeveralVariables, VariableNotLast, SeveralTerminals, SeveralTerminals}));
}

TEST(Hierarchy, NothingBarsARegularGrammar) {
    const Hierarchy hierarchy = hierarchyOfLetters("S>aS S>");
    EXPECT_EQ(hierarchy.type, ChomskyType::Regular);
    EXPECT_TRUE(std::ranges::none_of(hierarchy.rules, &RuleType::barsNextType));
}

TEST(Hierarchy, LinearOnOneSideHasARegularLanguage) {
    EXPECT_EQ(hierarchyOfLetters("S>abS S>a").languageType(), ChomskyType::Regular);
    EXPECT_EQ(hierarchyOfLetters("S>Sab S>a").languageType(), ChomskyType::Regular);
    EXPECT_EQ(hierarchyOfLetters("S>aA A>Sb S>").languageType(), ChomskyType::ContextFree);
}

TEST(Hierarchy, ASwapIsNonContractingButNotContextSensitive) {
    const Hierarchy hierarchy = hierarchyOfLetters("S>AB AB>BA aB>ab");
    EXPECT_EQ(hierarchy.type, ChomskyType::Unrestricted);
    EXPECT_EQ(hierarchy.languageType(), ChomskyType::ContextSensitive);
    EXPECT_EQ(hierarchy.rules[1].obstacle, TypeObstacle::ChangesContext);
    EXPECT_TRUE(hierarchy.rules[1].barsNextType);
    EXPECT_FALSE(hierarchy.rules[2].barsNextType);
}

TEST(Hierarchy, OnlyAStartThatNeverRecursMayVanishInType1) {
    EXPECT_EQ(hierarchyOfLetters("S> S>aA aA>ab").type, ChomskyType::ContextSensitive);
    const Hierarchy recurs = hierarchyOfLetters("S> A> aA>aS");
    EXPECT_EQ(recurs.languageType(), ChomskyType::Unrestricted);
    EXPECT_EQ(recurs.rules[0].obstacle, TypeObstacle::ErasesStartThatRecurs);
    EXPECT_EQ(recurs.rules[1].obstacle, TypeObstacle::ErasesVariable);
    EXPECT_TRUE(recurs.rules[1].barsNextType);
}

TEST(Hierarchy, Type1AgreesWithTryingEveryContext) {
    std::mt19937 random{1};
    const auto randomSide = [&](std::size_t length) {
        std::string side;
        while (side.size() < length)
            side += "aAB"[random() % 3];
        return side;
    };
    for (int trial = 0; trial < 3000; ++trial) {
        const std::string left = randomSide(2 + random() % 2);
        const std::string right = randomSide(random() % 6);
        bool fits = false;
        for (std::size_t at = 0; at < left.size(); ++at)
            fits = fits || (left[at] != 'a' && right.size() >= left.size() &&
                            right.starts_with(left.substr(0, at)) && right.ends_with(left.substr(at + 1)));
        const std::string rule = (left + '>').append(right);
        EXPECT_EQ(numberOf(hierarchyOfLetters(rule).type), fits ? 1 : 0) << rule;
    }
}

} // namespace
} // namespace gramstep::testing
