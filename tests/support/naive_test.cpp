#include "tests/support/grammars.h"
#include "tests/support/naive.h"

#include <gtest/gtest.h>

namespace gramstep::testing {
namespace {

TEST(NaiveLanguage, ListsTheWordsUpToALength) {
    EXPECT_EQ(naiveLanguage(grammarOf("S -> a S b | S | ε"), 5),
              (Language{{}, {"a", "b"}, {"a", "a", "b", "b"}}));
}

} // namespace
} // namespace gramstep::testing
