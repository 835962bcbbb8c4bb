#pragma once

#include "core/io/reading.h"

#include <QXmlStreamAttributes>

#include <memory>

namespace gramstep {

struct XmlElement {
    QString name;
    QXmlStreamAttributes attributes;
    /// The text that stands directly in the element, untrimmed.
    QString text;
    /// Owned by the XmlTree.
    std::vector<const XmlElement*> children;
    int line = 1;
    int column = 1;

    QString attribute(const QString& key) const { return attributes.value(key).toString(); }
    /// The first child of that name, or null.
    const XmlElement* child(QStringView childName) const;
    /// Its text; empty if there is no such child.
    QString childText(QStringView childName) const;
    std::vector<const XmlElement*> childrenNamed(QStringView childName) const;

    Diagnostic error(const QString& message) const {
        return {.line = line, .column = column, .message = message};
    }
};

struct XmlTree {
    /// In the order of the text; never empty.
    std::vector<std::unique_ptr<XmlElement>> elements;

    const XmlElement& root() const { return *elements.front(); }
};

/// Tells XML from BNF, which also begins with `<`.
bool looksLikeXml(const QString& text);
/// Refuses malformed XML, entities of the file's own, and nesting beyond depthLimit.
Result<XmlTree, Diagnostic> readXml(const QString& text);

} // namespace gramstep
