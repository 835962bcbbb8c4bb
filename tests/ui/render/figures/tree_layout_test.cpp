#include "ui/render/figures/tree_layout.h"

#include <gtest/gtest.h>

#include <algorithm>
#include <numeric>
#include <random>

namespace gramstep {
namespace {

TEST(TidyTree, LevelsKeepTheirOrderAndParentsStandMidway) {
    std::mt19937 random{7};
    for (int round = 0; round < 300; ++round) {
        std::vector<std::size_t> parents{0};
        std::vector<double> widths{1};
        // The positions from the root down, which sort a level from left to right.
        std::vector<std::vector<std::size_t>> paths(1);
        for (std::size_t node = 1; node < 40; ++node) {
            parents.push_back(random() % node);
            widths.push_back(static_cast<double>(1 + random() % 9));
            paths.push_back(paths[parents.back()]);
            paths.back().push_back(node);
        }
        const auto centres = tidyTree(parents, widths, 2);
        for (std::size_t node = 0; node < parents.size(); ++node) {
            std::vector<double> children;
            for (std::size_t other = 1; other < parents.size(); ++other) {
                if (paths[node].size() == paths[other].size() && paths[node] < paths[other]) {
                    ASSERT_GE(centres[other] - centres[node], (widths[node] + widths[other]) / 2 + 2 - 1e-9);
                }
                if (parents[other] == node)
                    children.push_back(centres[other]);
            }
            ASSERT_NEAR(centres[node],
                        children.empty() ? centres[node] : (children.front() + children.back()) / 2, 1e-9);
            ASSERT_GE(centres[node] - widths[node] / 2, -1e-9);
        }
    }
}

TEST(TidyTree, ALeafTucksInAboveItsSiblingsSubtree) {
    const auto centres = tidyTree({0, 0, 0, 1, 1, 1, 1, 1}, std::vector<double>(8, 1), 1);
    EXPECT_EQ(centres[2] - centres[1], 2);
}

TEST(TidyTree, ADeepChainIsOrdinary) {
    std::vector<std::size_t> parents(100'000);
    std::iota(parents.begin() + 1, parents.end(), 0);
    EXPECT_EQ(std::ranges::max(tidyTree(parents, std::vector<double>(parents.size(), 2), 1)), 1);
}

} // namespace
} // namespace gramstep
