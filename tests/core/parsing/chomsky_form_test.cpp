#include "core/parsing/chomsky_form.h"
#include "tests/support/families.h"
#include "tests/support/grammars.h"

#include <gtest/gtest.h>

namespace gramstep::testing {
namespace {

using namespace parsing;

TEST(ChomskyForm, TakesAPolynomialMethodWhenTheDefaultExplodes) {
    const Grammar grammar = grammarOf(nullableBody(24));
    EXPECT_TRUE(inChomskyForm(grammar, 20'000));
    EXPECT_FALSE(inChomskyForm(grammar, 10));
}

} // namespace
} // namespace gramstep::testing
