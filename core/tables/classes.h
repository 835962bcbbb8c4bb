#pragma once

#include "core/tables/parse_table.h"

namespace gramstep::tables {

struct ClassVerdict {
    TableKind kind = TableKind::Ll1;
    /// Whether that table has no conflict. Nothing when it was too large to tell.
    std::optional<bool> holds;
};

/// For each kind of table, in their order. It builds each within work::classifying, but none whose verdict
/// follows from another's.
std::vector<ClassVerdict> classesOf(const Grammar& grammar, const std::stop_token& stop = {});

} // namespace gramstep::tables
