#pragma once

#include <algorithm>
#include <functional>
#include <ranges>
#include <vector>

namespace gramstep {

/// What C++23 spells `range | views::transform(function) | ranges::to<Container>()`. The default container
/// is a vector.
template <typename Container = void, typename Range, typename Function>
auto mapped(const Range& range, const Function& function) {
    using Value = std::remove_cvref_t<decltype(std::invoke(function, *std::ranges::begin(range)))>;
    std::conditional_t<std::is_void_v<Container>, std::vector<Value>, Container> results;
    if constexpr (requires { results.reserve(0); })
        results.reserve(static_cast<decltype(results.size())>(std::ranges::distance(range)));
    for (const auto& each : range)
        results.push_back(std::invoke(function, each));
    return results;
}

/// A copy of a container with only the elements that pass the test.
template <typename Container, typename Test>
Container filtered(const Container& elements, const Test& test) {
    Container passed;
    std::ranges::copy_if(elements, std::back_inserter(passed), test);
    return passed;
}

/// 0, 1, …, count − 1.
inline auto indices(std::size_t count) {
    return std::views::iota(std::size_t{0}, count);
}

} // namespace gramstep
