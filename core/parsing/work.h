#pragma once

#include <cstdint>

/// The budgets that Gramstep gives to its work on words.
namespace gramstep::work {

/// Parsing one word, with its number of trees and one of them.
constexpr std::uint64_t parsing = 2'000'000'000;
/// Listing the shortest words while the user types.
constexpr std::uint64_t listing = 10'000'000;
/// Choosing a word to show, which also parses each candidate.
constexpr std::uint64_t choosing = 100'000'000;
constexpr std::uint64_t exhaustiveSearch = 10'000'000;
constexpr std::uint64_t ambiguitySearch = 1'000'000'000;
/// Reparsing a tree after each step of a conversion.
constexpr std::uint64_t following = 2'000'000'000;

} // namespace gramstep::work
