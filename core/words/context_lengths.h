#pragma once

#include "core/parsing/binary_grammar.h"

namespace gramstep::words {

/// For each part A, the length of its shortest context: the least |uv| with S ⇒* uAv, for words u and v. The
/// words of length n therefore need A's words only up to n − |uv|.
class ContextLengths {
public:
    using Part = parsing::BinaryGrammar::Part;

    struct Group {
        std::uint64_t context = 0;
        std::vector<Part> parts;
    };

    /// Dijkstra's algorithm from the start variable, in O(|G| log |G|).
    explicit ContextLengths(const parsing::BinaryGrammar& grammar);

    /// `noWord` for a terminal, and for a part that is in no word.
    std::uint64_t of(Part part) const { return contexts_[part]; }

    /// The other parts, grouped by context length, the longest first. Empty for the empty language.
    const std::vector<Group>& groups() const { return groups_; }
    std::size_t partCount() const { return partCount_; }

private:
    std::vector<std::uint64_t> contexts_;
    std::vector<Group> groups_;
    std::size_t partCount_ = 0;
};

} // namespace gramstep::words
