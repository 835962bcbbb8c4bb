#include "core/io/xml.h"

#include "core/grammar/ranges.h"
#include "core/io/limits.h"
#include "core/io/notation/lines.h"
#include "core/io/notation/quotes.h"
#include "core/io/tr.h"

#include <QRegularExpression>

#include <algorithm>

namespace gramstep {

const XmlElement* XmlElement::child(QStringView childName) const {
    const auto found =
        std::ranges::find_if(children, [&](const XmlElement* each) { return each->name == childName; });
    return found == children.end() ? nullptr : *found;
}

QString XmlElement::childText(QStringView childName) const {
    const XmlElement* found = child(childName);
    return found != nullptr ? found->text : QString{};
}

std::vector<const XmlElement*> XmlElement::childrenNamed(QStringView childName) const {
    return filtered(children, [&](const XmlElement* each) { return each->name == childName; });
}

bool looksLikeXml(const QString& text) {
    if (!QStringView{text}.trimmed().startsWith(u'<')) // Compiling the pattern takes longer than most texts.
        return false;
    static const QRegularExpression opening{
        QStringLiteral(R"(^\s*(?:<[?!]|<\w+\s+[\w:]+=["']|<structure>\s*<|(?:<\w+>\s*){8}))")};
    return opening.match(notation::beginning(text, 1000)).hasMatch();
}

Result<XmlTree, Diagnostic> readXml(const QString& text) {
    // A pasted file often has a blank line before its declaration, which XML forbids.
    const qsizetype start = std::max<qsizetype>(text.indexOf(u'<'), 0);
    const qsizetype skippedLines = QStringView{text}.first(start).count(u'\n');
    QXmlStreamReader reader{text.sliced(start)};
    const auto here = [&] {
        return XmlElement{.line = static_cast<int>(reader.lineNumber() + skippedLines),
                          .column = std::max(1, static_cast<int>(reader.columnNumber()))};
    };
    if (text.contains(u"<!ENTITY"))
        return here().error(Tr::tr("The file defines XML entities of its own, which are not allowed."));

    XmlTree tree;
    std::vector<XmlElement*> open;
    while (!reader.atEnd()) {
        reader.readNext();
        if (reader.isStartElement()) {
            if (std::ssize(open) == depthLimit)
                return here().error(inputTooDeepMessage());
            XmlElement* element = tree.elements.emplace_back(std::make_unique<XmlElement>(here())).get();
            element->name = reader.name().toString();
            element->attributes = reader.attributes();
            if (!open.empty())
                open.back()->children.push_back(element);
            open.push_back(element);
        } else if (reader.isEndElement() && !open.empty()) {
            open.pop_back();
        } else if (reader.isCharacters() && !open.empty()) {
            open.back()->text += notation::withoutZeroWidthSpaces(reader.text().toString());
        } else if (reader.isEntityReference()) {
            return here().error(Tr::tr("The file defines XML entities of its own, which are not allowed."));
        }
    }
    if (reader.hasError() || tree.elements.empty())
        return here().error(Tr::tr("The XML of this file is damaged: %1").arg(reader.errorString()));
    return tree;
}

} // namespace gramstep
