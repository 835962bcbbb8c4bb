#pragma once

#include "core/io/word_reader.h"
#include "ui/lesson/topics/tables/table_notation.h"
#include "ui/lesson/topics/words/word_checker.h"

namespace gramstep {

/// A word for a table's parser. A symbol that the grammar lacks is kept, so that the parser fails right
/// there.
struct TableWord {
    /// Extends the grammar's table.
    std::shared_ptr<const SymbolTable> symbols;
    Symbols letters;
};

TableWord tableWordOf(const tables::ParseTable& table, const TypedWord& word);

/// Where a rejected word fails, and what was expected there.
Text rejectionSentence(const TableNotation& notation, SymbolSpan word, const tables::ParseRun& run);

/// What WordChecker tells, by a table without conflicts.
WordCheck checkByTable(const tables::ParseTable& table, const QString& typed, const Spelling& spelling);

} // namespace gramstep
