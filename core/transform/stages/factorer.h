#pragma once

#include "core/grammar/new_names.h"
#include "core/transform/recorder.h"

#include <map>

namespace gramstep {

/// Moves what follows a common prefix under one variable. Equal sets of tails share theirs.
class Factorer {
public:
    explicit Factorer(Recorder& run) : run_{run} {}

    /// One step. Returns the variable if it is new, and so has yet to be looked at.
    std::optional<Symbol> factor(const RuleIds& rules, std::size_t prefixLength,
                                 const std::string& stem);

private:
    Recorder& run_;
    IndexedNames names_;
    std::map<std::vector<Symbols>, Symbol> variableOf_;
};

} // namespace gramstep
