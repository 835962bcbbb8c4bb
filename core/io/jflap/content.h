#pragma once

#include "core/io/xml.h"

namespace gramstep {

enum class JflapKind { Grammar, FiniteAutomaton, Pushdown, Other };

struct JflapContent {
    JflapKind kind = JflapKind::Other;
    /// The `<structure>` that holds it: the root up to JFLAP 7, possibly a nested one in JFLAP 8.
    const XmlElement* element = nullptr;
    bool isVersion8 = false;
    /// Says what the file holds instead, for a caller that cannot use this kind.
    Diagnostic refusal;
    XmlTree tree;
};

/// Anything that is not a JFLAP file is of the kind Other, and the refusal says why.
JflapContent jflapContent(const QString& xml);
JflapContent jflapFileContent(const QByteArray& bytes);

/// JFLAP 8 keeps each part in a child `<structure type="...">`. Null if there is none.
const XmlElement* jflapPart(const XmlElement& whole, QStringView type);

} // namespace gramstep
