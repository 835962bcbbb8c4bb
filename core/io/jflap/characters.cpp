#include "core/io/jflap/characters.h"

#include "core/grammar/ranges.h"
#include "core/io/tr.h"

#include <algorithm>

namespace gramstep {
namespace {

/// Without Z, which JFLAP keeps for the bottom of the stack when it makes a pushdown automaton.
constexpr QStringView jflapCapitals = u"ABCDEFGHIJKLMNOPQRSTUVWXY";
/// Without `!` and `$`, which JFLAP uses for the empty word and the end of the input.
constexpr QStringView jflapTerminals = u"abcdefghijklmnopqrstuvwxyz0123456789+-*/=()[]{}<>,.;:?#%&@^_~'\"\\`";

QString tooManyTerminals(qsizetype most, std::size_t count) {
    return Tr::tr("JFLAP has characters for only %1 terminals, and this grammar has %2.")
        .arg(most)
        .arg(count);
}

/// The symbols' own names where those are one character, the usual letters and signs, and then ideographs.
QString pushdownCharacters(const SymbolTable& table, SymbolSpan symbols, QStringView usual) {
    QString characters = usual.toString();
    for (const Symbol symbol : symbols)
        if (const QString name = QString::fromStdString(table.name(symbol));
            name.size() == 1 && name.front().isPrint() && !QStringView{u" λε"}.contains(name) &&
            !characters.contains(name))
            characters += name;
    constexpr char16_t firstIdeograph = 0x4E00;
    constexpr char16_t lastIdeograph = 0x9FA5;
    for (char16_t code = firstIdeograph; characters.size() <= std::ssize(symbols) && code <= lastIdeograph;
         ++code)
        if (!characters.contains(QChar{code}))
            characters += QChar{code};
    return characters;
}

} // namespace

Result<JflapCharacters, QString> JflapCharacters::ofGrammar(const PhraseGrammar& grammar) {
    SymbolSet variables;
    SymbolSet terminals;
    variables.insert(grammar.start);
    for (const Production& production : grammar.productions)
        for (const Symbols* side : {&production.left, &production.right})
            for (const Symbol symbol : *side)
                (symbol.isVariable() ? variables : terminals).insert(symbol);
    if (std::ssize(variables) > jflapCapitals.size())
        return Tr::tr("JFLAP has letters for only %1 variables, and this grammar has %2.")
            .arg(jflapCapitals.size())
            .arg(variables.size());
    if (std::ssize(terminals) > jflapTerminals.size())
        return tooManyTerminals(jflapTerminals.size(), terminals.size());
    JflapCharacters assigned;
    assigned.assignFrom(u"S", *grammar.symbols, {&grammar.start, 1});
    assigned.assignFrom(jflapCapitals.toString().remove(u'S'), *grammar.symbols,
                        SymbolSpan{variables.members()}.subspan(1));
    assigned.assignFrom(jflapTerminals, *grammar.symbols, terminals.members());
    return assigned;
}

Result<JflapCharacters, QString> JflapCharacters::ofAutomaton(const automata::Automaton& automaton) {
    // JFLAP's simulator takes every `[` for the start of a range.
    const QString alphabet = jflapTerminals.toString().remove(u'[').append(jflapCapitals).append(u'Z');
    return ofInput(alphabet, *automaton.symbols, automata::alphabetOf(automaton));
}

Result<JflapCharacters, QString> JflapCharacters::ofPushdownInput(const automata::Pushdown& automaton) {
    const Symbols terminals = inputAlphabetOf(automaton);
    return ofInput(pushdownCharacters(*automaton.symbols, terminals, jflapTerminals), *automaton.symbols,
                   terminals);
}

Result<JflapCharacters, QString> JflapCharacters::ofInput(QStringView alphabet, const SymbolTable& table,
                                                          SymbolSpan terminals) {
    if (std::ssize(terminals) > alphabet.size())
        return tooManyTerminals(alphabet.size(), terminals.size());
    JflapCharacters assigned;
    assigned.assignFrom(alphabet, table, terminals);
    return assigned;
}

Result<JflapCharacters, QString> JflapCharacters::ofStack(const automata::Pushdown& automaton) {
    const Symbols symbols = stackAlphabetOf(automaton);
    const QString alphabet =
        pushdownCharacters(*automaton.symbols, symbols, jflapCapitals.toString().append(jflapTerminals))
            .remove(u'Z');
    if (std::ssize(symbols) > alphabet.size() + 1)
        return Tr::tr("JFLAP has characters for only %1 stack symbols, and this automaton has %2.")
            .arg(alphabet.size() + 1)
            .arg(symbols.size());
    JflapCharacters assigned;
    assigned.assignFrom(u"Z", *automaton.symbols, SymbolSpan{symbols}.first(1));
    assigned.assignFrom(alphabet, *automaton.symbols, SymbolSpan{symbols}.subspan(1));
    return assigned;
}

void JflapCharacters::assignFrom(QStringView alphabet, const SymbolTable& table, SymbolSpan symbols) {
    QString free = alphabet.toString();
    for (const Symbol symbol : symbols) {
        const QString name = QString::fromStdString(table.name(symbol));
        if (name.size() == 1 && free.contains(name)) {
            characters_[symbol] = name.front();
            free.remove(name);
        }
    }
    for (const Symbol symbol : symbols) {
        if (!characters_[symbol].isNull())
            continue;
        const QString name = QString::fromStdString(table.name(symbol));
        const QString wishes = (symbol.isVariable() ? name.toUpper() : name.toLower()) + free;
        const QChar character = *std::ranges::find_if(wishes, [&](QChar c) { return free.contains(c); });
        characters_[symbol] = character;
        free.remove(character);
        renamings_.push_back({name, character});
    }
}

QString JflapCharacters::spell(SymbolSpan symbols) const {
    return mapped<QString>(symbols, [&](Symbol symbol) { return characters_[symbol]; });
}

QString renamingText(const std::vector<Renaming>& renamings) {
    QStringList pairs;
    for (const auto& [from, to] : renamings)
        pairs += Tr::tr("%1 is now %2").arg(from, to);
    if (pairs.isEmpty())
        return {};
    return Tr::tr("Some symbols were renamed to fit JFLAP: %1").arg(pairs.join(u", "));
}

} // namespace gramstep
