#include "ui/render/theme.h"

#include <gtest/gtest.h>

namespace gramstep {
namespace {

std::vector<Role> rolesBetween(Role first, Role last) {
    std::vector<Role> roles;
    for (auto role = static_cast<int>(first); role <= static_cast<int>(last); ++role)
        roles.push_back(static_cast<Role>(role));
    return roles;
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
                    << "dark " << theme->isDark() << ", ink " << static_cast<int>(ink) << ", ground "
                    << static_cast<int>(ground);
        EXPECT_GE(contrast(Role::TextOnAccent, Role::Accent), 4.5);
        for (const Role ground : {Role::Window, Role::Panel, Role::Card})
            EXPECT_GE(contrast(Role::Line, ground), 3);
    }
}

TEST(Theme, OnlyTheDarkOneIsDark) {
    EXPECT_TRUE(Theme::dark().isDark());
    EXPECT_FALSE(Theme::light().isDark());
    EXPECT_FALSE(Theme::print().isDark());
}

} // namespace
} // namespace gramstep
