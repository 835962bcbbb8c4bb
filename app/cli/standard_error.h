#pragma once

#include <QString>

#include <cstdio>

namespace gramstep {

bool isTerminal(std::FILE* stream);

/// One line on standard error.
void printRemark(const QString& message);

/// Rewrites one line of standard error, if that is a terminal.
void printProgress(std::size_t done, std::size_t total);

} // namespace gramstep
