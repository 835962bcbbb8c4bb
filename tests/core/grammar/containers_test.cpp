#include "core/grammar/counting_sort.h"
#include "core/grammar/ranges.h"
#include "core/grammar/symbol.h"
#include "tests/support/property.h"

#include <gtest/gtest.h>

#include <map>
#include <random>

namespace gramstep::testing {
namespace {

using Small = SmallVector<std::uint32_t>;
using Standard = std::vector<std::uint32_t>;

/// The same seed makes the same change to either kind of vector.
template <typename Vector>
void changeAtRandom(Vector& values, Vector& other, std::uint64_t seed) {
    std::minstd_rand random{static_cast<std::uint32_t>(seed)};
    const auto below = [&](std::size_t end) { return static_cast<std::uint32_t>(random() % end); };
    const std::uint32_t at = below(values.size() + 1);
    const std::uint32_t value = below(4);
    switch (below(12)) {
    case 0:
        return values.push_back(values.empty() ? value : values.front());
    case 1:
        return values.empty() ? values.reserve(std::size_t{value} * 3) : values.pop_back();
    case 2:
        return values.resize(below(9), value);
    case 3:
        values.insert(values.begin() + at, value);
        return;
    case 4:
        values.insert(values.begin() + at, other.rbegin(), other.rend());
        return values.resize(std::min<std::size_t>(values.size(), 40));
    case 5:
        values.erase(values.begin() + at, values.begin() + at + below(values.size() - at + 1));
        return;
    case 6:
        erase_if(values, [&](std::uint32_t each) { return each == value; });
        return;
    case 7:
        values = value == 0 ? values : other;
        return;
    case 8:
        values = std::exchange(other, Vector{value, at});
        return;
    case 9:
        values = {other.begin(), other.end()};
        return;
    case 10:
        return values.clear();
    default:
        return std::swap(values, other);
    }
}

TEST(SmallVector, BehavesLikeStdVector) {
    std::mt19937_64 random{propertySeed()};
    std::array<Small, 2> small;
    std::array<Standard, 2> standard;
    for (int step = 0; step < 50'000; ++step) {
        const std::uint64_t seed = random();
        changeAtRandom(small[0], small[1], seed);
        changeAtRandom(standard[0], standard[1], seed);
        ASSERT_EQ(Standard(small[0].begin(), small[0].end()), standard[0]) << "step " << step;
        ASSERT_EQ(Standard(small[1].begin(), small[1].end()), standard[1]) << "step " << step;
        ASSERT_EQ(small[0] == small[1], standard[0] == standard[1]);
        ASSERT_EQ(small[0] < small[1], standard[0] < standard[1]);
    }
}

TEST(SmallVector, IsEmptyAfterAMove) {
    for (const std::size_t size : {2U, 9U}) {
        Small values(size);
        const Small moved = std::move(values);
        EXPECT_EQ(moved.size(), size);
        EXPECT_TRUE(values.empty()); // NOLINT(bugprone-use-after-move)
    }
}

TEST(ChunkedVector, KeepsItsElementsInPlace) {
    ChunkedVector<std::size_t> values;
    std::vector<const std::size_t*> addresses;
    for (std::size_t at = 0; at < 1000; ++at)
        addresses.push_back(&values.append(at));
    ChunkedVector<std::size_t> copy = values;
    for (std::size_t at = 0; at < 1000; ++at)
        copy.append(1000 + at);
    ASSERT_EQ(values.size(), 1000U);
    for (std::size_t at = 0; at < copy.size(); ++at) {
        EXPECT_EQ(copy[at], at);
        EXPECT_EQ(&values[at % 1000], addresses[at % 1000]);
    }
}

TEST(HashIndex, AgreesWithAMapHoweverPoorTheHash) {
    std::mt19937_64 random{propertySeed()};
    HashIndex index;
    for (const std::uint64_t hashes : {1U, 300U, 1'000'000U}) {
        index.reset(random() % 50);
        std::vector<std::uint64_t> things;
        std::map<std::uint64_t, std::uint32_t> numbers;
        for (int step = 0; step < 3000; ++step) {
            const std::uint64_t thing = random() % 2000;
            const auto isSame = [&](std::uint32_t number) { return things.at(number) == thing; };
            ASSERT_EQ(index.find(thing % hashes, isSame),
                      numbers.contains(thing) ? numbers[thing] : HashIndex::none);
            const auto next = static_cast<std::uint32_t>(things.size());
            ASSERT_EQ(index.findOrAdd(thing % hashes, next, isSame),
                      numbers.try_emplace(thing, next).first->second);
            things.push_back(thing);
        }
    }
}

TEST(Ranges, MapAndFilterKeepTheOrder) {
    const Small squares =
        mapped<Small>(indices(5), [](std::size_t at) { return static_cast<std::uint32_t>(at * at); });
    EXPECT_EQ(squares, (Small{0, 1, 4, 9, 16}));
    EXPECT_EQ(filtered(squares, [](std::uint32_t square) { return square % 2 == 1; }), (Small{1, 9}));
    using Pair = std::pair<char, std::uint32_t>;
    EXPECT_EQ(mapped(std::vector<Pair>{{'b', 2}, {'a', 1}}, &Pair::second), (Standard{2, 1}));
}

TEST(CountingSort, AgreesWithAStableSort) {
    std::mt19937_64 random{propertySeed()};
    for (std::size_t size = 0; size < 100; ++size) {
        std::vector<std::uint64_t> items(size);
        std::ranges::generate(items, std::ref(random));
        std::vector<std::uint64_t> expected = items;
        const auto key = [](std::uint64_t item) { return item % 7; };
        std::ranges::stable_sort(expected, {}, key);
        countingSort(items, 7, key);
        EXPECT_EQ(items, expected);
    }
}

} // namespace
} // namespace gramstep::testing
