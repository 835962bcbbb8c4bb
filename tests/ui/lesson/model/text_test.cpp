#include "ui/lesson/model/text.h"

#include <gtest/gtest.h>

namespace gramstep::testing {
namespace {

TEST(Text, KeepsUsersSymbolsOutOfPatterns) {
    const Text text = sentence("%1 and $A_1$ and %2", Text::terminal("$%2"), 7);
    EXPECT_EQ(text.plain(), "$%2 and A_1 and 7");
    EXPECT_EQ(text.spans()[2].kind, Span::Kind::Math);
}

TEST(Text, PutsOneSpaceBetweenSentencesAndNoneForAnEmptyOne) {
    const Text yes{QStringLiteral("Yes.")};
    EXPECT_EQ(asParagraph({{}, yes, {}, yes, {}}).plain(), "Yes. Yes.");
    EXPECT_TRUE(asParagraph({{}, {}}).isEmpty());
}

} // namespace
} // namespace gramstep::testing
