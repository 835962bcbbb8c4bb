#pragma once

#include <cstdint>
#include <optional>
#include <string_view>

namespace gramstep {

enum class EmptyWord : std::uint8_t {
    /// An ε-free result has one ε-rule, on a start variable that no body mentions.
    Keep,
    /// The result generates the language without ε.
    Drop,
};

/// Its name in documents and on the command line.
constexpr std::string_view idOf(EmptyWord choice) {
    return choice == EmptyWord::Keep ? "keep" : "drop";
}

constexpr std::optional<EmptyWord> findEmptyWordChoice(std::string_view id) {
    for (const EmptyWord choice : {EmptyWord::Keep, EmptyWord::Drop})
        if (idOf(choice) == id)
            return choice;
    return {};
}

} // namespace gramstep
