#include "core/io/jflap_writer.h"

#include "core/io/tr.h"

#include <QXmlStreamWriter>

#include <algorithm>

namespace gramstep {
namespace {

constexpr QStringView jflapVariables = u"ABCDEFGHIJKLMNOPQRSTUVWXYZ";
/// Without `!` and `$`, which JFLAP uses for the empty word and the end of the input.
constexpr QStringView jflapTerminals = u"abcdefghijklmnopqrstuvwxyz0123456789+-*/=()[]{}<>,.;:?#%&@^_~'\"\\`";

/// Gives each symbol a character of the alphabet: its own name, else a letter of its name, else any.
void assignCharacters(const SymbolTable& table, const Symbols& symbols, QStringView alphabet,
                      SymbolMap<QChar>& characters, std::vector<Renaming>& renamings) {
    QString free = alphabet.toString();
    for (const Symbol symbol : symbols) {
        const QString name = QString::fromStdString(table.name(symbol));
        if (name.size() == 1 && free.contains(name)) {
            characters[symbol] = name.front();
            free.remove(name);
        }
    }
    for (const Symbol symbol : symbols) {
        if (!characters[symbol].isNull())
            continue;
        const QString name = QString::fromStdString(table.name(symbol));
        const QString wishes = (symbol.isVariable() ? name.toUpper() : name.toLower()) + free;
        const QChar character = *std::ranges::find_if(wishes, [&](QChar c) { return free.contains(c); });
        characters[symbol] = character;
        free.remove(character);
        renamings.push_back({name, character});
    }
}

QByteArray jflapXml(const std::vector<Production>& productions, const SymbolMap<QChar>& characters) {
    const auto spell = [&](const Symbols& side) {
        QString text;
        for (const Symbol symbol : side)
            text += characters[symbol];
        return text;
    };
    QByteArray bytes;
    QXmlStreamWriter xml{&bytes};
    xml.setAutoFormatting(true);
    xml.writeStartDocument();
    xml.writeStartElement("structure");
    xml.writeTextElement("type", "grammar");
    for (const Production& production : productions) {
        xml.writeStartElement("production");
        xml.writeTextElement("left", spell(production.left));
        xml.writeTextElement("right", spell(production.right));
        xml.writeEndElement();
    }
    xml.writeEndDocument();
    return bytes;
}

} // namespace

Result<JflapExport, QString> jflapGrammar(const PhraseGrammar& grammar) {
    std::vector<Production> productions = grammar.productions;
    const auto others = std::ranges::stable_partition(productions, [&](const Production& each) {
        return each.isContextFree() && each.left.front() == grammar.start;
    });
    if (others.begin() == productions.begin())
        return Tr::tr("JFLAP cannot hold a grammar whose start variable has no rules.");

    SymbolSet variables;
    SymbolSet terminals;
    for (const Production& production : productions) {
        for (const Symbols* side : {&production.left, &production.right}) {
            for (const Symbol symbol : *side)
                (symbol.isVariable() ? variables : terminals).insert(symbol);
        }
    }
    if (std::ssize(variables) > jflapVariables.size())
        return Tr::tr("JFLAP has letters for only %1 variables, and this grammar has %2.")
            .arg(jflapVariables.size())
            .arg(variables.size());
    if (std::ssize(terminals) > jflapTerminals.size())
        return Tr::tr("JFLAP has characters for only %1 terminals, and this grammar has %2.")
            .arg(jflapTerminals.size())
            .arg(terminals.size());

    JflapExport result;
    SymbolMap<QChar> characters;
    assignCharacters(*grammar.symbols, variables.members(), jflapVariables, characters, result.renamings);
    assignCharacters(*grammar.symbols, terminals.members(), jflapTerminals, characters, result.renamings);
    result.xml = jflapXml(productions, characters);
    return result;
}

QString renamingText(const std::vector<Renaming>& renamings) {
    QStringList pairs;
    for (const auto& [from, to] : renamings)
        pairs += Tr::tr("%1 is now %2").arg(from, to);
    if (pairs.isEmpty())
        return {};
    return Tr::tr("JFLAP allows only one-character symbols, so some were renamed: %1").arg(pairs.join(u", "));
}

} // namespace gramstep
