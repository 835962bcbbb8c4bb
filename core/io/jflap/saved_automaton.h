#pragma once

#include "core/automata/finite/automaton.h"
#include "core/io/jflap/alphabet.h"
#include "core/io/jflap/content.h"

/// What the readers of finite and of pushdown automata share.
namespace gramstep {

/// An automaton as its file spells it, whichever version wrote that.
struct SavedAutomaton {
    struct State {
        const XmlElement* element = nullptr;
        QString id;
        QString name;
        bool isStart = false;
        bool isAccepting = false;
    };
    struct Move {
        const XmlElement* element = nullptr;
        QString from;
        QString to;
        QString label;
        QString pop;
        QString push;
    };

    /// In the order of their ids.
    std::vector<State> states;
    std::vector<Move> moves;
    /// Only JFLAP 8 lists its terminals.
    std::optional<JflapAlphabet> alphabet;
};

SavedAutomaton savedAutomatonOf(const JflapContent& content);

struct SavedStates {
    /// `q0` is named `q_0`.
    std::vector<automata::Automaton::State> states;
    automata::StateId start = 0;
    /// For each saved move, the states that it leaves and enters.
    std::vector<std::pair<automata::StateId, automata::StateId>> ends;
};

/// Fails unless there is one start state, and every move joins two states.
Result<SavedStates, Diagnostic> statesOf(const SavedAutomaton& saved, const XmlElement& whole,
                                         SymbolTable& table);

} // namespace gramstep
