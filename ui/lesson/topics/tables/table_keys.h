#pragma once

#include "core/tables/parse_table.h"
#include "ui/lesson/model/figure.h"

namespace gramstep {

/// What can be pointed at in the lessons on tables. The comments say what the two numbers are.
struct TableKey {
    enum class Kind : std::uint8_t {
        None,
        /// Its position.
        Rule,
        /// A row and a column.
        Cell,
        /// A variable's index and a lookahead, where one past the end marker is ε.
        First,
        Follow,
        /// A state, and the item's position in its closure.
        Item,
    };
    static constexpr unsigned numberBits = 30;

    Kind kind = Kind::None;
    std::size_t first = 0;
    std::size_t second = 0;

    Key key() const { return (((static_cast<Key>(kind) << numberBits) | first) << numberBits) | second; }
    static TableKey of(Key key) {
        constexpr Key mask = (Key{1} << numberBits) - 1;
        return {static_cast<Kind>(key >> (2 * numberBits)),
                static_cast<std::size_t>((key >> numberBits) & mask), static_cast<std::size_t>(key & mask)};
    }
    tables::Cell cell() const {
        return {static_cast<std::uint32_t>(first), static_cast<tables::Lookahead>(second)};
    }
};

inline Key tableRuleKey(std::size_t rule) {
    return TableKey{TableKey::Kind::Rule, rule}.key();
}

} // namespace gramstep
