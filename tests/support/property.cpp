#include "tests/support/property.h"

#include "tests/support/grammars.h"

#include <gtest/gtest-spi.h>
#include <gtest/gtest.h>

#include <algorithm>
#include <cstdlib>
#include <random>

namespace gramstep::testing {
namespace {

/// A head and a body as numbers. Terminals are negative.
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

std::vector<NumberedRule> randomRules(std::mt19937_64& random, GrammarShape shape) {
    // The standard's distributions differ from one library to the next.
    const auto within = [&](int low, int high) {
        return low + static_cast<int>(random() % static_cast<std::uint64_t>(high - low + 1));
    };
    const int variables = within(1, shape.variables);
    std::vector<NumberedRule> rules(
        static_cast<std::size_t>(within(variables, std::max(variables, shape.rules))));
    for (auto& [head, body] : rules) {
        head = within(0, variables - 1);
        body.resize(static_cast<std::size_t>(within(0, shape.bodyLength)));
        for (int& symbol : body)
            symbol = within(0, 1) == 0 ? within(0, variables - 1) : within(-shape.terminals, -1);
    }
    return rules;
}

/// The rules without one of them, or without one symbol.
std::vector<std::vector<NumberedRule>> smallerThan(const std::vector<NumberedRule>& rules) {
    std::vector<std::vector<NumberedRule>> smaller;
    for (std::ptrdiff_t rule = 0; rule < std::ssize(rules); ++rule) {
        smaller.push_back(rules);
        smaller.back().erase(smaller.back().begin() + rule);
        for (std::ptrdiff_t symbol = 0; symbol < std::ssize(rules.begin()[rule].second); ++symbol) {
            std::vector<int>& body = smaller.emplace_back(rules).begin()[rule].second;
            body.erase(body.begin() + symbol);
        }
    }
    return smaller;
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

std::uint64_t propertySeed() {
    const char* const seed = std::getenv("GRAMSTEP_SEED");
    return seed != nullptr ? std::strtoull(seed, nullptr, 10) : 1;
}

void forAllGrammars(int count, const std::function<void(const Grammar&)>& check, GrammarShape shape) {
    std::mt19937_64 random{propertySeed()};
    const auto fails = [&](const auto& rules) { return !holdsQuietly(check, fromNumbers(rules)); };
    for (int i = 0; i < count; ++i) {
        std::vector<NumberedRule> rules = randomRules(random, shape);
        if (!fails(rules))
            continue;
        for (bool shrinks = true; shrinks;) {
            const auto candidates = smallerThan(rules);
            const auto failing = std::ranges::find_if(candidates, fails);
            shrinks = failing != candidates.end();
            if (shrinks)
                rules = *failing;
        }
        const Grammar smallest = fromNumbers(rules);
        ADD_FAILURE() << "The property fails for " << textOf(smallest);
        check(smallest);
        return;
    }
}

} // namespace gramstep::testing
