#pragma once

#include "tests/support/patience.h"

#include <QTest>

#include <functional>
#include <source_location>
#include <stdexcept>

namespace gramstep::testing {

/// Handles events until the condition holds. It throws if that never happens, which ends the test from any
/// depth.
inline void await(const std::function<bool()>& holds,
                  std::source_location place = std::source_location::current()) {
    if (!QTest::qWaitFor(holds, patience))
        throw std::runtime_error{"Waited in vain at " + std::string{place.file_name()} + ':' +
                                 std::to_string(place.line())};
}

} // namespace gramstep::testing
