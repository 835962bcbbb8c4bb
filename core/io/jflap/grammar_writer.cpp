#include "core/io/jflap/grammar_writer.h"

#include "core/io/tr.h"

#include <QXmlStreamWriter>

#include <algorithm>

namespace gramstep {

Result<JflapExport, QString> jflapGrammar(const PhraseGrammar& grammar) {
    std::vector<Production> productions = grammar.productions;
    const auto others = std::ranges::stable_partition(productions, [&](const Production& each) {
        return each.isContextFree() && each.left.front() == grammar.start;
    });
    if (others.begin() == productions.begin())
        return Tr::tr("JFLAP cannot hold a grammar whose start variable has no rules.");

    const auto characters = JflapCharacters::ofGrammar({grammar.symbols, grammar.start, productions});
    if (!characters)
        return characters.error();

    QByteArray bytes;
    QXmlStreamWriter xml{&bytes};
    xml.setAutoFormatting(true);
    xml.writeStartDocument();
    xml.writeStartElement("structure");
    xml.writeTextElement("type", "grammar");
    for (const Production& production : productions) {
        xml.writeStartElement("production");
        xml.writeTextElement("left", characters->spell(production.left));
        xml.writeTextElement("right", characters->spell(production.right));
        xml.writeEndElement();
    }
    xml.writeEndDocument();
    return JflapExport{bytes, characters->renamings()};
}

} // namespace gramstep
