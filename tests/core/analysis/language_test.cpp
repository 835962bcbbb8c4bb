#include "core/analysis/language.h"
#include "core/analysis/sets.h"
#include "tests/support/grammars.h"
#include "tests/support/naive.h"
#include "tests/support/property.h"

#include <gtest/gtest.h>

namespace gramstep::testing {
namespace {

// With three variables and bodies of two, a finite language has no word longer than 8.
TEST(LanguageFacts, EmptinessAndFinitenessAgreeWithEnumeration) {
    forAllGrammars(400,
                   [](const Grammar& grammar) {
                       const Language words = naiveLanguage(grammar, 20);
                       EXPECT_EQ(isLanguageEmpty(grammar), words.empty());
                       EXPECT_EQ(isLanguageFinite(grammar), words == naiveLanguage(grammar, 8));
                       EXPECT_EQ(naiveLanguage(withoutUselessRules(grammar), 20), words);
                   },
                   {.variables = 3, .terminals = 1, .rules = 6, .bodyLength = 2});
}

} // namespace
} // namespace gramstep::testing
