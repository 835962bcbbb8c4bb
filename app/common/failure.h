#pragma once

#include <QString>

namespace gramstep {

enum class ExitStatus { Done = 0, No = 1, BadInput = 2, BudgetReached = 3 };

/// Thrown to end a command early. The message, if any, goes to standard error.
struct Failure {
    QString message;
    ExitStatus status = ExitStatus::BadInput;
};

} // namespace gramstep
