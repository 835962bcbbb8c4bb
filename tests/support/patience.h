#pragma once

namespace gramstep::testing {

/// How many milliseconds a test waits for anything. It only ends a test that hangs, so it suits the slowest
/// machine.
constexpr int patience = 120'000;

} // namespace gramstep::testing
