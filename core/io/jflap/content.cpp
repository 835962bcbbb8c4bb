#include "core/io/jflap/content.h"

#include "core/io/decoding.h"
#include "core/io/tr.h"

#include <algorithm>

namespace gramstep {
namespace {

/// The kind, and what to tell a caller that cannot use it.
std::pair<JflapKind, QString> kindOfType(const QString& type) {
    using enum JflapKind;
    if (type == u"grammar")
        return {Grammar, Tr::tr("This JFLAP file holds a grammar, not a finite automaton.")};
    if (type == u"fa" || type == u"fsa")
        return {FiniteAutomaton, Tr::tr("This JFLAP file holds a finite automaton, not a grammar.")};
    if (type == u"pda")
        return {Pushdown, Tr::tr("This JFLAP file holds a pushdown automaton, not a finite one.")};
    if (type.contains(u"turing") || type == u"tm" || type.endsWith(u"_tm"))
        return {Other, Tr::tr("This JFLAP file holds a Turing machine, which Gramstep does not read.")};
    if (type == u"re" || type == u"regex")
        return {Other, Tr::tr("This JFLAP file holds a regular expression, which Gramstep does not read.")};
    if (type.startsWith(u"mealy") || type.startsWith(u"moore"))
        return {Other,
                Tr::tr("This JFLAP file holds a Mealy or Moore machine, which Gramstep does not read.")};
    return {Other,
            Tr::tr("This JFLAP file is of the kind “%1”, which Gramstep does not read.").arg(type.left(40))};
}

} // namespace

JflapContent jflapContent(const QString& xml) {
    auto tree = readXml(xml);
    if (!tree)
        return {.refusal = tree.error()};
    const XmlElement* element = &tree->root();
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
    const auto [kind, refusal] = kindOfType(typeOf());
    return {kind, element, isVersion8, element->error(refusal), std::move(*tree)};
}

JflapContent jflapFileContent(const QByteArray& bytes) {
    const auto text = decodeText(bytes);
    if (text && looksLikeXml(*text))
        return jflapContent(*text);
    return {.refusal = text ? Diagnostic{.message = Tr::tr("This is not a JFLAP file.")} : text.error()};
}

const XmlElement* jflapPart(const XmlElement& whole, QStringView type) {
    const auto found = std::ranges::find_if(whole.children, [&](const XmlElement* each) {
        return each->name == u"structure" && each->attribute("type") == type;
    });
    return found == whole.children.end() ? nullptr : *found;
}

} // namespace gramstep
