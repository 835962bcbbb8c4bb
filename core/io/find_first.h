#pragma once

#include <algorithm>
#include <cstddef>
#include <span>

namespace gramstep {

/// The position of the first character from `from` on that passes `test`, or the size. For long texts in
/// which few pass: it tests whole blocks without a branch, which compilers turn into vector instructions.
template <typename Character, typename Test>
std::ptrdiff_t findFirst(std::span<const Character> text, std::ptrdiff_t from, Test test) {
    constexpr std::ptrdiff_t blockSize = 16;
    for (; from + blockSize <= std::ssize(text); from += blockSize) {
        Character passes = 0;
        for (const Character character :
             text.subspan(static_cast<std::size_t>(from)).template first<blockSize>())
            passes |= static_cast<Character>(test(character));
        if (passes != 0)
            break;
    }
    return std::find_if(text.begin() + from, text.end(), test) - text.begin();
}

} // namespace gramstep
