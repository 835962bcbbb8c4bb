#include "core/io/xml.h"

#include "core/io/decoding.h"
#include "core/io/notation/quotes.h"
#include "core/io/notation/report.h"
#include "core/io/tr.h"

#include <QRegularExpression>

#include <algorithm>

namespace gramstep {
namespace {

QString jflapRefusal(const QString& type) {
    if (type == u"grammar")
        return Tr::tr("This JFLAP file holds a grammar, not a finite automaton.");
    if (type == u"fa" || type == u"fsa")
        return Tr::tr("This JFLAP file holds a finite automaton, not a grammar.");
    if (type == u"pda")
        return Tr::tr("This JFLAP file holds a pushdown automaton, which Gramstep does not read.");
    if (type.contains(u"turing") || type == u"tm" || type.endsWith(u"_tm"))
        return Tr::tr("This JFLAP file holds a Turing machine, which Gramstep does not read.");
    if (type == u"re" || type == u"regex")
        return Tr::tr("This JFLAP file holds a regular expression, which Gramstep does not read.");
    if (type.startsWith(u"mealy") || type.startsWith(u"moore"))
        return Tr::tr("This JFLAP file holds a Mealy or Moore machine, which Gramstep does not read.");
    return Tr::tr("This JFLAP file is of the kind “%1”, which Gramstep does not read.").arg(type.left(40));
}

} // namespace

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
    std::vector<const XmlElement*> named = children;
    std::erase_if(named, [&](const XmlElement* each) { return each->name != childName; });
    return named;
}

const XmlElement* XmlElement::structure(QStringView type) const {
    const auto found = std::ranges::find_if(children, [&](const XmlElement* each) {
        return each->name == u"structure" && each->attribute("type") == type;
    });
    return found == children.end() ? nullptr : *found;
}

bool looksLikeXml(const QString& text) {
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

JflapContent jflapContent(const XmlTree& tree) {
    const XmlElement* element = &tree.root();
    const bool isVersion8 = element->child(u"type") == nullptr;
    const auto typeOf = [&] {
        return (isVersion8 ? element->attribute("type") : element->childText(u"type")).trimmed().toLower();
    };
    if (element->name != u"structure" || typeOf().isEmpty())
        return {.refusal = element->error(Tr::tr("This XML file is not a JFLAP file."))};
    // JFLAP 8 wraps an automaton in its drawing, beside the positions of the states.
    while (isVersion8 && (typeOf() == u"editor_panel" || typeOf().endsWith(u"_graph"))) {
        const auto parts = element->childrenNamed(u"structure");
        const auto content = std::ranges::find_if(parts, [](const XmlElement* part) {
            return part->attributes.hasAttribute("mode") || part->attribute("type").endsWith(u"_graph");
        });
        if (parts.empty())
            break;
        element = content != parts.end() ? *content : parts.front();
    }
    const QString type = typeOf();
    const JflapKind other = type == u"fa" || type == u"fsa" ? JflapKind::FiniteAutomaton : JflapKind::Other;
    return {type == u"grammar" ? JflapKind::Grammar : other, element, isVersion8,
            element->error(jflapRefusal(type))};
}

JflapKind jflapKind(const QByteArray& bytes) {
    const auto text = decodeText(bytes);
    if (!text || !looksLikeXml(*text))
        return JflapKind::Other;
    const auto tree = readXml(*text);
    return tree ? jflapContent(*tree).kind : JflapKind::Other;
}

} // namespace gramstep
