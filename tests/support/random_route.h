#pragma once

#include "core/transform/by_hand/move.h"
#include "core/transform/recorder.h"
#include "tests/support/property.h"

#include <random>

namespace gramstep::testing {

/// Every move that is offered anywhere in the grammar. The new names are not in use, but may have been.
inline std::vector<Move> everyMove(const Grammar& grammar, EmptyWord emptyWord) {
    std::vector<Move> moves;
    for (const Rule& rule : grammar.rules())
        std::ranges::move(movesAt(rule, grammar, emptyWord), std::back_inserter(moves));
    for (const Symbol variable : grammar.variables())
        std::ranges::move(movesAt(variable, grammar, emptyWord), std::back_inserter(moves));
    for (Move& move : moves)
        if (move.kind == Move::Kind::Rename)
            for (move.name = "A"; faultOf(move, grammar, emptyWord);)
                move.name += '\'';
    return moves;
}

/// Makes random moves, each kind as often as any other, and now and then a part of a method. `before` is
/// shown each move with the grammar that it is made on.
inline void makeRandomMoves(Recorder& run, int count,
                            const std::function<void(const Move&, const Grammar&)>& before = {}) {
    std::mt19937_64 random{propertySeed() * 7919 + run.snapshot()->grammar.size() * 31 +
                           run.snapshot()->ids.size()};
    const auto pick = [&](const auto& among) { return among[random() % among.size()]; };
    // Runs of one kind matter, since a deleted ε-rule or unit rule then stays deleted.
    Move::Kind kind = Move::Kind::Epsilon;
    for (int made = 0; made < count; ++made) {
        const Grammar grammar = run.snapshot()->grammar;
        std::vector<Move> moves = everyMove(grammar, run.options().emptyWord);
        moves.push_back({.kind = Move::Kind::Finish,
                         .length = 1 + random() % 6,
                         .method = &methods()[random() % methods().size()]});
        const auto isOfKind = [&](const Move& move) { return move.kind == kind; };
        for (bool keeps = random() % 2 == 0; !keeps || std::ranges::none_of(moves, isOfKind); keeps = true)
            kind = static_cast<Move::Kind>(random() % (static_cast<std::size_t>(Move::Kind::Finish) + 1));
        std::erase_if(moves, std::not_fn(isOfKind));
        const Move move = pick(moves);
        if (before)
            before(move, grammar);
        makeMove(run, move);
    }
}

} // namespace gramstep::testing
