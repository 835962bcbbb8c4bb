#pragma once

#include "ui/lesson/model/lesson.h"
#include "ui/lesson/topics/tables/table_notation.h"

namespace gramstep {

/// Why an action stands in a cell, as a sentence.
Text entryReason(const tables::ParseTable& table, tables::Cell cell, const tables::Action& action);

/// For the key of a cell: the reason of each entry, with the rules to light. Of an LL(1) table only the first
/// `rulesEntered` count.
std::optional<Explanation> explainCell(const tables::ParseTable& table, Key key,
                                       std::size_t rulesEntered = SIZE_MAX);

} // namespace gramstep
