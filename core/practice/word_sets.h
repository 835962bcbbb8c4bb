#pragma once

#include "core/grammar/budget.h"
#include "core/grammar/symbol.h"

#include <unordered_map>

namespace gramstep::practice {

/// Finite sets of words, each of one length, as a sequence BDD: the variant for strings of a zero-suppressed
/// decision diagram (ZDD).
///
/// A set is the number of a node, and a node splits its set into the words that begin with the least first
/// letter and all others. Nodes are hash-consed and never freed, so equal sets have equal numbers and common
/// suffixes are stored once. A set can be exponentially smaller than its list of words.
///
/// Operations are Bryant's `apply`. Union visits pairs of nodes, and concatenation the nodes of its first
/// operand; each is visited once unless the cache has dropped its result.
class WordSets {
public:
    using Set = std::uint32_t;
    static constexpr Set none = 0;
    static constexpr Set emptyWord = 1;

    struct Difference {
        std::vector<std::string> word;
        bool isInFirst = false;
    };

    WordSets();

    /// The word of one terminal. Terminals are told apart by name, so grammars may have different tables.
    Set letter(const std::string& name);
    /// Both give `none` once the budget is spent. The sets to unite must have words of the same length.
    Set unite(Set first, Set second, Budget& budget) {
        return apply(Operation::Unite, first, second, budget);
    }
    Set concatenate(Set first, Set second, Budget& budget) {
        return apply(Operation::Concatenate, first, second, budget);
    }
    /// A word that only one of two different sets has.
    Difference difference(Set first, Set second) const;

private:
    enum class Operation : std::uint32_t { Unite, Concatenate };
    /// `letter` followed by `rest`, and `others`, whose words begin with later letters.
    struct Node {
        std::uint32_t letter = 0;
        Set rest = none;
        Set others = none;

        bool operator==(const Node&) const = default;
    };
    struct Call {
        Set first = none;
        Set second = none;
    };
    /// A call that waits for the two halves of its node.
    struct Pending {
        Call call;
        Call others;
        std::uint32_t letter = 0;
        std::optional<Set> rest;
    };
    struct Memo {
        Operation operation = Operation::Unite;
        Call call;
        Set result = none;
    };

    Set apply(Operation operation, Set first, Set second, Budget& budget);
    std::optional<Set> known(Operation operation, Call call) const;
    Call descend(Operation operation, Call call);
    std::size_t memoSlot(Operation operation, Call call) const;
    std::size_t slotOf(const Node& node) const;
    Set make(const Node& node);
    void grow();

    std::vector<std::string> names_;
    std::unordered_map<std::string, std::uint32_t> letters_;
    std::vector<Node> nodes_;
    /// The unique table: all nodes by content, with linear probing.
    std::vector<Set> uniqueTable_;
    /// The computed table: a direct-mapped cache of recent results.
    std::vector<Memo> computedTable_;
    std::vector<Pending> pending_;
};

} // namespace gramstep::practice
