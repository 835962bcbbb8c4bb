#pragma once

#include "core/grammar/grammar.h"
#include "core/practice/random.h"

#include <optional>

namespace gramstep::practice {

/// What a random grammar is made of. Each variable that is meant to generate also gets two plain rules.
struct GrammarParameters {
    std::size_t variables = 2;
    std::size_t terminals = 2;
    std::size_t epsilonRules = 0;
    std::size_t unitRules = 0;
    /// Rules of two variables, which pass nullability on.
    std::size_t pairRules = 0;
    /// Rules that begin like an earlier alternative.
    std::size_t prefixRules = 0;
    /// How many of the variables, the last ones, generate no word.
    std::size_t nonGenerating = 0;
    /// Whether one more variable is added that no other mentions.
    bool hasUnreachable = false;
};

/// Draws random grammars, the same on every platform.
class GrammarGenerator {
public:
    GrammarGenerator(const GrammarParameters& parameters, std::uint64_t seed);

    Grammar generate();

private:
    Symbols mixed(std::size_t length);
    void addRulesOfVariables(std::vector<Rule>& rules, SymbolSpan variables, std::size_t count,
                             std::size_t length);

    GrammarParameters parameters_;
    Random random_;
    std::shared_ptr<const SymbolTable> table_;
    Symbols variables_;
    Symbols terminals_;
    std::optional<Symbol> unreachable_;
};

} // namespace gramstep::practice
