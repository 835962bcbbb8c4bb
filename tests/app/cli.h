#pragma once

#include "tests/support/programs.h"

#include <QJsonArray>
#include <QJsonObject>

namespace gramstep::testing {

/// Runs the real gramstep-cli. `input` is what the file `-` holds.
inline Outcome cli(const QStringList& arguments, const QByteArray& input = {}) {
    return runProgram(GRAMSTEP_CLI, arguments, {.input = input});
}

} // namespace gramstep::testing
