#pragma once

#include "core/transform/recorder.h"

#include <unordered_map>

namespace gramstep {

// Joining, cutting and grouping the bodies of rules.

/// `body` with `part` in place of the `length` symbols from `position` on.
inline Symbols spliced(SymbolSpan body, std::size_t position, std::size_t length, SymbolSpan part) {
    Symbols result;
    result.reserve(body.size() - length + part.size());
    for (const SymbolSpan piece : {body.first(position), part, body.subspan(position + length)})
        result.insert(result.end(), piece.begin(), piece.end());
    return result;
}

inline Symbols concatenation(SymbolSpan first, SymbolSpan second) {
    return spliced(first, first.size(), 0, second);
}

inline Symbols followedBy(SymbolSpan symbols, Symbol last) {
    return concatenation(symbols, {&last, 1});
}

inline SymbolSpan tailOf(const Rule& rule) {
    return SymbolSpan{rule.body}.subspan(1);
}

inline Symbol firstSymbolOf(const Rule& rule) {
    return rule.body.front();
}

/// Groups rules by `key`, in order of first appearance.
template <typename Key>
std::vector<RuleIds> groupRules(const Recorder& run, const RuleIds& rules, Key key) {
    std::vector<RuleIds> groups;
    std::unordered_map<Symbol, std::size_t> groupOf;
    for (const RuleId id : rules) {
        const auto [entry, isNew] = groupOf.try_emplace(key(run.rule(id)), groups.size());
        if (isNew)
            groups.emplace_back();
        groups[entry->second].push_back(id);
    }
    return groups;
}

} // namespace gramstep
