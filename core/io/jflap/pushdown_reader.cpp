#include "core/io/jflap/pushdown_reader.h"

#include "core/io/jflap/saved_automaton.h"

#include <algorithm>

namespace gramstep {

Result<automata::Pushdown, Diagnostic> readJflapPushdown(const JflapContent& content) {
    const SavedAutomaton saved = savedAutomatonOf(content);
    const auto table = std::make_shared<SymbolTable>();
    const auto found = statesOf(saved, *content.element, *table);
    if (!found)
        return found.error();

    JflapAlphabet stack;
    if (const XmlElement* const listed = jflapPart(*content.element, u"stack_alph"))
        for (const XmlElement* const symbol : listed->children)
            stack.add(symbol->text.trimmed());
    const auto symbolsOf = [&](const QString& text, const JflapAlphabet& alphabet) {
        Symbols symbols;
        // JFLAP shows an empty field as λ, so people type that. It would take it for a symbol.
        if ((text == u"λ" || text == u"ε") && !alphabet.contains(text))
            return symbols;
        for (const QString& name : alphabet.split(text))
            if (!content.isVersion8 || name != u" ")
                symbols.push_back(table->terminal(name.toStdString()));
        return symbols;
    };
    const XmlElement* const named = jflapPart(*content.element, u"BOS_symbol");
    const QString bottom = named == nullptr ? QString{} : named->childText(u"value").trimmed();

    automata::Pushdown automaton{table, found->states, found->start,
                                 table->terminal(bottom.isEmpty() ? "Z" : bottom.toStdString())};
    if (!automaton.hasFinalState())
        automaton.acceptance = automata::Acceptance::EmptyStack;
    const JflapAlphabet input = saved.alphabet.value_or(JflapAlphabet{});
    for (std::size_t at = 0; at < saved.moves.size(); ++at) {
        const SavedAutomaton::Move& move = saved.moves[at];
        automaton.moves.push_back({found->ends[at].first, symbolsOf(move.label, input),
                                   symbolsOf(move.pop, stack), found->ends[at].second,
                                   symbolsOf(move.push, stack)});
    }
    // JFLAP saves the moves in the order of a hash table.
    std::ranges::sort(automaton.moves);
    automaton.moves.erase(std::ranges::unique(automaton.moves).begin(), automaton.moves.end());
    return automaton;
}

} // namespace gramstep
