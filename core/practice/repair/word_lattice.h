#pragma once

#include "core/practice/repair/rule_shape.h"
#include "core/practice/repair/samples.h"
#include "core/practice/repair/span_table.h"
#include "core/practice/repair/target_language.h"

namespace gramstep::practice {

/// The rules that could help a grammar to a word that it lacks.
///
/// In the word's tree in a repaired grammar, take a lowest node that the grammar cannot derive yet. Its rule
/// is new, and its children are factors that the grammar does derive. So the body is a path in a lattice of
/// such factors. The lattice is thinned by substitution, as in distributional learning: a variable can stand
/// over a factor only if its other words may take the factor's place, and the factor may take theirs.
class WordLattice {
public:
    /// All but the word must outlive the lattice.
    WordLattice(const Grammar& grammar, const Samples& samples, Symbols word, TargetLanguage& target,
                Budget& budget);

    bool isHelpedBy(const Rule& rule);
    /// Shortest bodies first, until there are about `most`.
    std::vector<Rule> helpfulRules(const RuleShape& shape, std::size_t most);

private:
    /// What is known so far of the factors that begin at one position.
    struct Tested {
        Positions asked = 0;
        Positions passed = 0;
    };
    struct Path {
        std::size_t from = 0;
        Symbols body;
        Positions ends = 0;
    };

    bool takesWordsOf(Symbol variable, std::size_t from, std::size_t to);
    bool fitsContextsOf(Symbol variable, std::size_t from, std::size_t to);
    /// Where the symbol leads from any of these positions.
    Positions step(Positions from, Symbol symbol);
    /// Those of the `ends` at which a new rule of the variable could end.
    Positions gapsOf(Symbol variable, std::size_t from, Positions ends);
    /// The positions from which a path can still end a gap that begins at `from`.
    Positions positionsBeforeGaps(std::size_t from);

    const Grammar& grammar_;
    const Samples& samples_;
    Symbols word_;
    TargetLanguage& target_;
    Budget& budget_;
    SpanTable spans_;
    /// By symbol and position. A factor that the variable derives is an edge, and any other a gap.
    std::vector<Tested> tested_;
};

} // namespace gramstep::practice
