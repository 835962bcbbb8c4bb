#pragma once

#include <QCoreApplication>

namespace gramstep {

/// The one translation context: a sentence used in two places is translated once.
/// It bears the name of the class, which is also what lupdate falls back on where it cannot follow includes.
struct Tr {
    Q_DECLARE_TR_FUNCTIONS(Tr)
};

} // namespace gramstep
