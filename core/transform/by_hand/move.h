#pragma once

#include "core/transform/methods.h"

namespace gramstep {

/// One choice on a route by hand. Its symbols are those of the grammar that it is made on.
struct Move {
    enum class Kind : std::uint8_t {
        /// Puts the bodies of the variable at `position` into `rule`.
        Substitute,
        /// Removes the immediate left recursion of `symbol`, in `form`.
        Recursion,
        /// Removes the ε-rule of `symbol`.
        Epsilon,
        /// Removes `rule`, a unit rule.
        Unit,
        /// Factors the bodies of `symbol` that begin with `first`.
        Factor,
        /// Gives a variable to the `length` symbols of `rule` from `position` on.
        Split,
        /// Gives a variable to `symbol` where it stands in a long body, at `position` or later.
        Terminal,
        Start,
        Useless,
        /// Calls `symbol` by `name`.
        Rename,
        /// Runs `method`, or only its first `length` steps if that is not 0.
        Finish,
    };

    Kind kind = Kind::Start;
    Symbol symbol;
    Rule rule;
    /// Counts from 0.
    std::size_t position = 0;
    std::size_t length = 0;
    Symbol first;
    reason::RecursionForm form = reason::RecursionForm::WithEpsilon;
    std::string name;
    const Method* method = nullptr;

    bool operator==(const Move&) const = default;
};

/// Why a move does not apply.
enum class MoveFault : std::uint8_t {
    NoSuchRule,
    NoVariableThere,
    NotRecursive,
    NoEpsilonRule,
    /// It is the ε-rule of the start variable, and the empty word is to be kept.
    KeepsEmptyWord,
    /// The same, where a body mentions the start variable: after a new start variable the move would apply.
    NeedsNewStart,
    NotUnitRule,
    NoCommonPrefix,
    /// A part has at least two symbols, and is not the whole body.
    NoSuchPart,
    TerminalNotThere,
    NothingUseless,
    NameTaken,
};

/// Linear time.
std::optional<MoveFault> faultOf(const Move& move, const Grammar& grammar, EmptyWord emptyWord);

/// The moves that apply at one rule or variable of the grammar. A Rename still lacks its name.
std::vector<Move> movesAt(const Rule& rule, const Grammar& grammar, EmptyWord emptyWord);
std::vector<Move> movesAt(Symbol variable, const Grammar& grammar, EmptyWord emptyWord);

/// Takes the move's steps, with the code and the reasons of the stages. The move must have no fault. It keeps
/// the language, but for ε where the options drop that.
void makeMove(Recorder& run, const Move& move);

} // namespace gramstep
