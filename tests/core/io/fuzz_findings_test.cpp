#include "tests/fuzz/reader_checks.h"

#include <gtest/gtest.h>

namespace gramstep::testing {
namespace {

TEST(FuzzFindings, AByteOrderMarkInsideQuotes) {
    EXPECT_EQ(brokenPromise("S -> '\uFEFF/+' | \"\\ufeff\""), "");
}

} // namespace
} // namespace gramstep::testing
