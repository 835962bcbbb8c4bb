#include <gramstep/gramstep.h>
#include <gtest/gtest.h>

#include <algorithm>

namespace gramstep::api {
namespace {

Grammar balanced() {
    return {"S", {{"S", {terminal("a"), variable("S"), terminal("b")}}, {"S", {}}}};
}

TEST(Api, ConvertsAndRecordsEveryStep) {
    const auto conversion = convert(balanced(), "gnf", {.method = "numbered"});
    ASSERT_TRUE(conversion && conversion->isComplete);
    std::vector<Rule> rules = balanced().rules;
    for (const Step& step : conversion->steps) {
        for (const Rule& rule : step.removed)
            EXPECT_EQ(std::erase(rules, rule), 1U);
        rules.insert(rules.end(), step.added.begin(), step.added.end());
    }
    EXPECT_TRUE(std::ranges::is_permutation(rules, conversion->result.rules));
    EXPECT_EQ(conversion->steps.back().start, conversion->result.start);
    EXPECT_EQ(hasForm(conversion->result, "gnf"), true);
    EXPECT_EQ(generates(conversion->result, {"a", "a", "b", "b"}), true);
    EXPECT_EQ(generates(conversion->result, {"a", "c"}), false);
}

TEST(Api, HeedsItsOptions) {
    EXPECT_EQ(generates(convert(balanced(), "cnf", {.dropsEmptyWord = true})->result, {}), false);
    EXPECT_FALSE(convert(balanced(), "cnf", {.maxSize = 8})->isComplete);
}

TEST(Api, NamesWhatItKnows) {
    EXPECT_EQ(goals().size(), 8U);
    EXPECT_EQ(methods("gnf"),
              (std::vector<std::string>{"graph", "numbered", "polynomial", "hopcroft-ullman"}));
    EXPECT_FALSE(convert(balanced(), "cnf", {.method = "graph"}));
    EXPECT_EQ(hasForm(balanced(), "bnf"), std::nullopt);
}

} // namespace
} // namespace gramstep::api
