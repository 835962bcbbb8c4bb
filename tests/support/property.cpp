#include "tests/support/property.h"

#include "tests/support/grammars.h"

#include <gtest/gtest-spi.h>
#include <gtest/gtest.h>
#include <rapidcheck.h>

#include <cstdlib>

namespace gramstep::testing {
namespace {

/// A head and a body as numbers, which RapidCheck knows how to shrink. Terminals are negative.
using NumberedRule = std::pair<int, std::vector<int>>;

Grammar fromNumbers(const std::vector<NumberedRule>& numbered) {
    SymbolTable table;
    const auto symbolFor = [&](int number) {
        if (number < 0)
            return table.terminal(std::string(1, static_cast<char>('a' - number - 1)));
        return table.variable(std::string(1, number == 0 ? 'S' : static_cast<char>('A' + number - 1)));
    };
    const Symbol start = symbolFor(0);
    std::vector<Rule> rules;
    for (const auto& [head, body] : numbered) {
        rules.push_back({symbolFor(head), {}});
        for (const int number : body)
            rules.back().body.push_back(symbolFor(number));
    }
    return {std::move(table), start, std::move(rules)};
}

rc::Gen<std::vector<NumberedRule>> numberedRules(GrammarShape shape) {
    const auto within = [](int low, int high) {
        return rc::gen::resize(rc::kNominalSize, rc::gen::inRange(low, high + 1));
    };
    return rc::gen::mapcat(within(1, shape.variables), [=](int variables) {
        const auto symbol = rc::gen::oneOf(within(0, variables - 1), within(-shape.terminals, -1));
        const auto body = rc::gen::resize(shape.bodyLength, rc::gen::container<std::vector<int>>(symbol));
        const auto rule = rc::gen::pair(within(0, variables - 1), body);
        return rc::gen::suchThat(
            rc::gen::resize(shape.rules, rc::gen::container<std::vector<NumberedRule>>(rule)),
            [=](const auto& rules) { return std::ssize(rules) >= variables; });
    });
}

bool holdsQuietly(const std::function<void(const Grammar&)>& check, const Grammar& grammar) {
    ::testing::TestPartResultArray failures;
    const ::testing::ScopedFakeTestPartResultReporter interceptor{&failures};
    check(grammar);
    for (int i = 0; i < failures.size(); ++i)
        if (failures.GetTestPartResult(i).failed())
            return false;
    return true;
}

} // namespace

void forAllGrammars(int count, const std::function<void(const Grammar&)>& check, GrammarShape shape) {
    const char* const seed = std::getenv("GRAMSTEP_SEED");
    rc::Random random{seed != nullptr ? std::strtoull(seed, nullptr, 10) : 1};
    const auto fails = [&](const auto& rules) { return !holdsQuietly(check, fromNumbers(rules)); };
    for (int i = 0; i < count; ++i) {
        const auto drawn = numberedRules(shape)(random.split());
        if (!fails(drawn.value()))
            continue;
        const Grammar smallest = fromNumbers(rc::shrinkable::findLocalMin(drawn, fails).first);
        ADD_FAILURE() << "The property fails for " << textOf(smallest);
        check(smallest);
        return;
    }
}

} // namespace gramstep::testing
