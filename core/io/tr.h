#pragma once

#include <QCoreApplication>

namespace gramstep {

/// The one translation context: a sentence used in two places is translated once.
struct Tr {
    Q_DECLARE_TR_FUNCTIONS(Gramstep)
};

} // namespace gramstep
