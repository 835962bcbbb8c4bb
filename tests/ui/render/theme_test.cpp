#include "ui/render/theme.h"

#include <gtest/gtest.h>

#include <algorithm>
#include <cmath>

namespace gramstep {
namespace {

std::vector<Role> rolesBetween(Role first, Role last) {
    std::vector<Role> roles;
    for (auto role = static_cast<int>(first); role <= static_cast<int>(last); ++role)
        roles.push_back(static_cast<Role>(role));
    return roles;
}

double luminance(const QColor& color) {
    const auto linear = [](double value) {
        return value <= 0.04045 ? value / 12.92 : std::pow((value + 0.055) / 1.055, 2.4);
    };
    return 0.2126 * linear(color.redF()) + 0.7152 * linear(color.greenF()) + 0.0722 * linear(color.blueF());
}

/// As WCAG defines it: from 1 to 21.
double contrastRatio(const QColor& first, const QColor& second) {
    const double one = luminance(first);
    const double other = luminance(second);
    return (std::max(one, other) + 0.05) / (std::min(one, other) + 0.05);
}

bool isDark(const Theme& theme) {
    return luminance(theme.color(Role::Window)) < luminance(theme.color(Role::Text));
}

TEST(Theme, ContrastIsMeasuredAsWcagDoes) {
    EXPECT_NEAR(contrastRatio(Qt::black, Qt::white), 21, 1e-6);
    EXPECT_NEAR(contrastRatio(Qt::white, QColor{0x76, 0x76, 0x76}), 4.54, 0.01);
}

TEST(Theme, EveryInkCanBeReadOnEveryGround) {
    for (const Theme* theme : {&Theme::light(), &Theme::dark(), &Theme::print()}) {
        const auto contrast = [&](Role ink, Role ground) {
            return contrastRatio(theme->color(ink), theme->color(ground));
        };
        for (const Role ground : rolesBetween(Role::Window, Role::Tint5Background))
            for (const Role ink : rolesBetween(Role::Text, Role::Tint5))
                EXPECT_GE(contrast(ink, ground), 4.5)
                    << "dark " << isDark(*theme) << ", ink " << static_cast<int>(ink) << ", ground "
                    << static_cast<int>(ground);
        EXPECT_GE(contrast(Role::TextOnAccent, Role::Accent), 4.5);
        for (const Role ground : {Role::Window, Role::Panel, Role::Card})
            EXPECT_GE(contrast(Role::Line, ground), 3);
    }
}

TEST(Theme, OnlyTheDarkOneIsDark) {
    EXPECT_TRUE(isDark(Theme::dark()));
    EXPECT_FALSE(isDark(Theme::light()));
    EXPECT_FALSE(isDark(Theme::print()));
}

} // namespace
} // namespace gramstep
