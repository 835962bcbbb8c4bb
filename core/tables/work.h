#pragma once

#include <cstdint>

/// The budgets of parsing tables. A unit is about one operation or eight bytes, so they bound memory too.
namespace gramstep::work {

constexpr std::uint64_t table = 50'000'000;
/// Each of the tables behind the facts.
constexpr std::uint64_t classifying = 4'000'000;
/// The examples and the causes of all conflicts of a table.
constexpr std::uint64_t explaining = 30'000'000;
/// Parsing one word with a table.
constexpr std::uint64_t tableParsing = 20'000'000;

} // namespace gramstep::work
