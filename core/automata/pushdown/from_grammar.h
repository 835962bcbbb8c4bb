#pragma once

#include "core/automata/pushdown/pushdown.h"
#include "core/parsing/parse_tree.h"

namespace gramstep::automata {

enum class PushdownMethod : std::uint8_t {
    /// Expands the variable on top by a rule, or matches the terminal on top.
    TopDown,
    /// Shifts a terminal, or reduces a body on top to its variable.
    BottomUp,
    /// Reads the first terminal of a rule and pushes the rest. Needs Greibach normal form.
    Greibach,
};

/// An automaton for a grammar's language. Its last move empties the stack and enters the only final state, so
/// it accepts the same words in all three ways.
struct GrammarPushdown {
    struct Purpose {
        enum class Kind : std::uint8_t { Begin, Rule, Terminal, End };

        Kind kind = Kind::Begin;
        /// For a rule, its position in the grammar.
        std::size_t rule = 0;
    };

    Grammar grammar;
    PushdownMethod method = PushdownMethod::TopDown;
    /// Its table extends the grammar's.
    Pushdown automaton;
    /// One for each move.
    std::vector<Purpose> purposes;
};

/// Linear time.
GrammarPushdown toPushdown(const Grammar& grammar, PushdownMethod method);

/// The sentential form that a configuration stands for. Bottom-up runs go through a rightmost derivation
/// backwards, and the others through a leftmost one.
Symbols sententialFormOf(const GrammarPushdown& made, const Configuration& configuration, SymbolSpan word);

struct GrownTree {
    parsing::ParseTree tree;
    /// For each node, the position in the run of the move that expands it, or that puts it on the stack.
    /// Matched terminals have that of their parent.
    std::vector<std::size_t> moveOf;
};

/// The tree that an accepting run builds.
GrownTree treeOfRun(const GrammarPushdown& made, std::span<const std::size_t> run);

} // namespace gramstep::automata
