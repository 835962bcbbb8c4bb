#include "core/parsing/chomsky_form.h"
#include "core/parsing/cyk_table.h"
#include "tests/support/grammars.h"
#include "tests/support/naive.h"
#include "tests/support/property.h"
#include "tests/support/trees.h"

namespace gramstep::testing {
namespace {

using namespace parsing;

/// The textbook's step, given the shorter cells.
std::vector<CykReason> naiveReasons(const CykTable& table, CykCell cell) {
    std::vector<CykReason> reasons;
    for (std::size_t split = 0; split < cell.length; ++split) {
        const auto [left, right] = CykTable::halves(cell, split);
        for (const Rule& rule : table.grammar().rules()) {
            const bool applies = split == 0
                                     ? cell.length == 1 && rule.body == Symbols{table.word()[cell.from]}
                                     : rule.body.size() == 2 && table.contains(left, rule.body[0]) &&
                                           table.contains(right, rule.body[1]);
            if (applies)
                reasons.push_back({table.grammar().indexOf(rule), split});
        }
    }
    return reasons;
}

TEST(CykTable, FillsTheCellsByLength) {
    const Grammar grammar = grammarOf("S -> A B | B C; A -> B A | a; B -> C C | b; C -> A B | a");
    Budget budget = ampleBudget();
    const CykTable table = CykTable::fill(grammar, wordOf(grammar, "b a a b a"), budget).value();
    std::string cells;
    for (std::size_t position = 0; position < table.cellCount(); ++position) {
        EXPECT_EQ(table.positionOf(table.cellAt(position)), position);
        for (const Symbol variable : table.variablesIn(table.cellAt(position)))
            cells += grammar.name(variable);
        cells += ",";
    }
    EXPECT_EQ(cells, "B,AC,AC,B,AC,SA,B,SC,SA,,B,B,,SAC,SAC,");
    EXPECT_TRUE(table.accepts());
}

TEST(CykTable, HasExactlyTheReasonsOfTheTextbookAndDecidesTheLanguage) {
    forAllGrammars(150, [](const Grammar& grammar) {
        const Grammar cnf = inChomskyForm(grammar).value();
        const Language language = naiveLanguage(grammar, 4);
        for (const Symbols& word : allStrings(grammar, 4)) {
            Budget budget = ampleBudget();
            const CykTable table = CykTable::fill(cnf, word, budget).value();
            ASSERT_EQ(table.accepts(), language.contains(namesOf(grammar.symbols(), word)));
            if (!word.empty()) {
                ASSERT_EQ(table.reasons({0, word.size()}), naiveReasons(table, {0, word.size()}));
            }
        }
    });
}

} // namespace
} // namespace gramstep::testing
