#pragma once

#include "ui/lesson/model/text.h"

#include <cstdint>

namespace gramstep {

enum class Face : std::uint8_t { Sans, Serif, Italic };

/// A stretch of text in one face and at one level. Every output typesets a Text from these.
struct Run {
    enum class Level : std::uint8_t { Base, Subscript, Superscript };

    /// Empty for a gap.
    QString text;
    Face face = Face::Sans;
    Level level = Level::Base;
    Mark mark = Mark::None;
    Span::Kind kind = Span::Kind::Prose;
};

/// Prose is sans, variables are italic with real indices and primes, and terminals are upright.
std::vector<Run> runsOf(const Text& text);

} // namespace gramstep
