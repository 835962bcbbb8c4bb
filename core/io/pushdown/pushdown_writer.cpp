#include "core/io/pushdown/pushdown_writer.h"

#include "core/io/json.h"
#include "core/io/notation/quotes.h"
#include "core/io/pushdown/pushdown_symbols.h"

namespace gramstep {
namespace {

/// On the stack only names tell symbols apart, so a variable that shares its name with a terminal gets
/// primes.
SymbolMap<QString> distinctNames(const automata::Pushdown& automaton) {
    const SymbolTable& table = *automaton.symbols;
    SymbolMap<QString> names;
    for (const Symbol symbol : table.all()) {
        std::string name = table.name(symbol);
        if (symbol.isVariable() && table.find(SymbolKind::Terminal, name))
            while (table.isTaken(name))
                name += '\'';
        names[symbol] = QString::fromStdString(name);
    }
    return names;
}

} // namespace

QString pushdownText(const automata::Pushdown& automaton, bool namesAcceptance) {
    const SymbolMap<QString> names = distinctNames(automaton);
    bool hasLongNames = false;
    const auto spelled = [&](SymbolSpan symbols) {
        QStringList parts;
        for (const Symbol symbol : symbols) {
            parts += notation::symbolInPushdown(names[symbol]);
            hasLongNames =
                hasLongNames || (parts.back().size() > 1 && !notation::isQuote(parts.back().front()));
        }
        return parts.isEmpty() ? QStringLiteral("ε") : parts.join(u' ');
    };
    const auto state = [&](automata::StateId id) {
        const QString name = QString::fromStdString(automaton.name(id));
        const QString typed = notation::symbolInPushdown(name);
        return typed.front().isLetterOrNumber() ? typed : notation::quoted(name);
    };

    QString moves;
    for (const automata::Pushdown::Move& move : automaton.moves)
        moves += QStringLiteral("δ(%1, %2, %3) = {(%4, %5)}\n")
                     .arg(state(move.from), spelled(move.read), spelled(move.pop), state(move.to),
                          spelled(move.push));
    QStringList finals;
    for (automata::StateId id = 0; id < automaton.states.size(); ++id)
        if (automaton.states[id].isAccepting)
            finals += state(id);
    finals.sort();
    QString text =
        "%bottom " + spelled({&automaton.bottom, 1}) + "\n%start " + state(automaton.start) + u'\n';
    if (!finals.isEmpty())
        text += "%final " + finals.join(u' ') + u'\n';
    if (namesAcceptance)
        text += "%accept " + QString::fromStdString(std::string{idOf(automaton.acceptance)}) + u'\n';
    return text + (hasLongNames ? "%symbols words\n" : "") + moves;
}

QJsonObject toJson(const automata::Pushdown& automaton) {
    const SymbolMap<QString> names = distinctNames(automaton);
    const auto onStack = [&](SymbolSpan symbols) {
        QJsonArray array;
        for (const Symbol symbol : symbols)
            array.append(names[symbol]);
        return array;
    };
    const auto state = [&](automata::StateId id) { return QString::fromStdString(automaton.name(id)); };
    QJsonArray moves;
    for (const automata::Pushdown::Move& move : automaton.moves)
        moves.append(QJsonObject{{"from", state(move.from)},
                                 {"read", wordJson(*automaton.symbols, move.read)},
                                 {"pop", onStack(move.pop)},
                                 {"to", state(move.to)},
                                 {"push", onStack(move.push)}});
    const auto competing = findCompetingMoves(automaton);
    QJsonObject object = statesJson(diagramOf(automaton));
    object["bottom"] = names[automaton.bottom];
    object["acceptance"] = QString::fromStdString(std::string{idOf(automaton.acceptance)});
    object["moves"] = moves;
    object["deterministic"] = !competing;
    if (competing)
        object["competing"] =
            QJsonArray{static_cast<qint64>(competing->first), static_cast<qint64>(competing->second)};
    return object;
}

} // namespace gramstep
