#pragma once

#include <QStringList>

namespace gramstep {

/// Reads names separated by commas or spaces, and spells them as a symbol table does: `S₀` gives `S_0`.
QStringList readVariableList(const QString& text);

} // namespace gramstep
