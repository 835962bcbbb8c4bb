#include "tests/support/naive.h"
#include "tests/support/property.h"

#include <gtest/gtest-spi.h>
#include <gtest/gtest.h>

namespace gramstep::testing {
namespace {

TEST(RandomGrammars, MostlyHaveWords) {
    int rich = 0;
    forAllGrammars(200,
                   [&](const Grammar& grammar) { rich += naiveLanguage(grammar, 6).size() > 2 ? 1 : 0; });
    EXPECT_GT(rich, 70);
}

TEST(RandomGrammars, AFalsePropertyFails) {
    ::testing::TestPartResultArray failures;
    {
        const ::testing::ScopedFakeTestPartResultReporter interceptor{&failures};
        forAllGrammars(50, [](const Grammar& grammar) { EXPECT_LT(grammar.rules().size(), 3U); });
    }
    EXPECT_EQ(failures.size(), 2);
}

} // namespace
} // namespace gramstep::testing
