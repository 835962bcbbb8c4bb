#pragma once

#include "core/grammar/new_names.h"
#include "core/transform/recorder.h"

#include <map>

namespace gramstep {

/// Left factoring: A → αβ₁ | αβ₂ becomes A → αZ and Z → β₁ | β₂. Equal sets of tails share their Z.
class Factorer {
public:
    explicit Factorer(Recorder& run) : run_{run} {}

    /// One step. Returns the variable if it is new, since its rules may need factoring too.
    std::optional<Symbol> factor(const RuleIds& rules, std::size_t prefixLength, const std::string& stem);

private:
    Recorder& run_;
    IndexedNames names_;
    std::map<std::vector<Symbols>, Symbol> variableOf_;
};

} // namespace gramstep
