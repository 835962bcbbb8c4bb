#pragma once

#include "core/grammar/result.h"
#include "core/io/reading.h"
#include "core/transform/by_hand/move.h"

/// A move as it stands after `%step`. docs/by-hand.md has the notation.
namespace gramstep {

/// The id of the method "By hand" in `%goal` and on the command line.
inline const QString byHandId = QStringLiteral("own");

struct MoveError {
    /// Where in the move's text the cause begins.
    qsizetype offset = 0;
    QString message;
};

/// Text that readMove() reads as the same move, whatever the names. A Rename without a name ends with the
/// variable.
QString moveText(const Move& move, const SymbolTable& table);

/// Gives only a move that applies to the grammar. Symbols may be spelled as in any answer to it.
Result<Move, MoveError> readMove(const QString& text, const Grammar& grammar, const Spelling& spelling,
                                 EmptyWord emptyWord);

// What the reader shares with the writer.
QStringView keywordOf(Move::Kind kind);
QString symbolInMove(Symbol symbol, const SymbolTable& table);
QString ruleInMove(const Rule& rule, const SymbolTable& table);

} // namespace gramstep
