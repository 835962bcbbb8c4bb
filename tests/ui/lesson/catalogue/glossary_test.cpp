#include "ui/lesson/catalogue/glossary.h"

#include <gtest/gtest.h>

namespace gramstep::testing {
namespace {

TEST(Glossary, FindsTheTermsThatAFrameUses) {
    const Frame frame{.title = QStringLiteral("Nullable variables, round 1")};
    QStringList used;
    for (const Term& term : glossary())
        if (mentions(frame, term))
            used.append(term.name.plain());
    EXPECT_EQ(used, (QStringList{"Variable", "Nullable"}));
}

} // namespace
} // namespace gramstep::testing
