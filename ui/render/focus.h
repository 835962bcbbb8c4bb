#pragma once

#include "ui/lesson/model/frame.h"
#include "ui/render/figures/figure_space.h"

#include <functional>

namespace gramstep {

/// The same frame with more or less detail.
using FrameSource = std::function<Frame(const Detail&)>;
using DrawFrame = std::function<Drawing(const Frame&, const FigureSpace&)>;

/// Draws a frame for a screen, so that its words and its focus are in sight together.
///
/// The type shrinks from the space's `fontSize` to about its `smallestType` until the whole frame fits.
/// Failing that, what lies below the focus may stay out of sight. Failing that, the figures are folded around
/// their marks. Only if nothing helps must the view scroll to the focus.
Drawing drawInFocus(const FrameSource& frameWith, const FigureSpace& screen, const DrawFrame& draw);

} // namespace gramstep
