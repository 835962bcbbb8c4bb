#pragma once

#include <QByteArray>

#include <string>

namespace gramstep::testing {

/// Gives any bytes to all readers. Returns the promise that one of them broke, or nothing.
std::string brokenPromise(const QByteArray& bytes);

} // namespace gramstep::testing
