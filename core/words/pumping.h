#pragma once

#include "core/parsing/forest.h"

namespace gramstep::words {

/// The five parts of z = xyuvw.
enum class WordPart : std::uint8_t { X, Y, U, V, W };

/// The decomposition of the pumping lemma (Bar-Hillel, Perles and Shamir, 1961), in a tree of a CNF grammar.
struct Pumping {
    parsing::ParseTree tree;
    /// The nodes from the root down to a letter: a longest path, among those on which a variable repeats.
    std::vector<std::size_t> path;
    /// The lowest two nodes of the path that bear the same variable. They yield yuv and u.
    std::size_t upper = 0;
    std::size_t lower = 0;

    Symbols part(WordPart which) const;
    /// A variable counts as X above the upper node, as Y from there on, and as U from the lower node on.
    WordPart partOf(std::size_t node) const;
};

struct PumpedTree {
    parsing::ParseTree tree;
    /// For each node, the node of the original tree that it copies.
    std::vector<std::size_t> origins;
};

/// Linear. Nothing when no path repeats a variable; the word is then shorter than 2ᵏ, for k variables.
std::optional<Pumping> findPumping(const parsing::ParseTree& tree);
/// Tries the word's trees in turn, until the budget runs out.
std::optional<Pumping> findPumping(parsing::Forest& forest, Budget& budget);

/// The tree of xyⁱuvⁱw, in time linear in its size.
PumpedTree pump(const Pumping& pumping, std::size_t times);

} // namespace gramstep::words
