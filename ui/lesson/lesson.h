#pragma once

#include "core/grammar/grammar.h"
#include "ui/lesson/figure.h"

namespace gramstep {

/// A way on that the window offers as a button. Each field that is not empty is applied.
struct Offer {
    QString label;
    QString topic;
    QString method;
    QString word;
    QString grammarText;
};

/// What is shown at one moment of a lesson.
struct Frame {
    Text title;
    std::vector<Text> paragraphs;
    /// A warning about a common mistake, set apart from the paragraphs.
    Text caution;
    /// From top to bottom. The figures of one row stand side by side.
    std::vector<std::vector<Figure>> figures;
    std::optional<Offer> offer;

    // The rest stands at the side.
    std::optional<GraphFigure> graph;
    /// A handout prints the graph only where it has news.
    bool graphHasNews = false;
    LinesFigure pseudocode;
    Text whyTitle;
    Text why;
};

/// A run of frames. The chapters of a lesson cover all its frames, in order.
struct Chapter {
    Text name;
    /// One or two words, for the slider.
    Text shortName;
    std::size_t first = 0;
    std::size_t count = 0;
};

/// How much of a large figure a frame shows before it folds the rest.
struct Detail {
    std::size_t rows = 16;
    std::size_t alternatives = 30;
    /// On paper, an extra figure that is as it was in the frame before can be left out.
    bool omitsRepeats = false;
};

/// The answer to pointing at a key.
struct Explanation {
    Text text;
    /// The parts of the frame's figures to light.
    std::vector<Key> related;
    /// The frame that a click goes to.
    std::optional<std::size_t> frame;
};

/// A number that the viewer may change, which asks for the lesson anew: which tree, how often to pump.
struct Dial {
    QString label;
    int minimum = 0;
    int maximum = 0;
    int value = 0;
};

/// A sequence of frames, made on demand. The window and an export may read it from two threads at once.
///
/// Frames count from 0. Frame 0 sets the scene, so frame n is "step n".
class Lesson {
public:
    virtual ~Lesson() = default;

    virtual Text title() const = 0;
    virtual const std::vector<Chapter>& chapters() const = 0;
    virtual Frame frame(std::size_t index, const Detail& detail) const = 0;
    /// The frame's line in the outline.
    virtual Text caption(std::size_t index) const { return frame(index, {}).title; }
    /// A whole chapter in one frame.
    virtual Frame summary(std::size_t chapter, const Detail& detail) const;

    virtual std::optional<Explanation> explain(std::size_t /*index*/, Key /*key*/) const { return {}; }
    /// The grammar that a frame ends with, for copying and for editing further.
    virtual std::optional<Grammar> grammarAt(std::size_t /*index*/) const { return {}; }
    virtual std::optional<Dial> dial() const { return {}; }

    std::size_t frameCount() const { return chapters().back().first + chapters().back().count; }
    std::size_t chapterOf(std::size_t index) const;
};

using LessonPointer = std::shared_ptr<const Lesson>;

/// A lesson of a few ready frames, each a chapter of its own.
LessonPointer lessonOf(Text title, std::vector<Frame> frames);
/// A lesson that only says something, such as why a topic does not apply.
LessonPointer messageLesson(Text title, Text message);

/// "Step 3 of 14".
Text stepNumberOf(const Lesson& lesson, std::size_t index);
/// "Remove left recursion · Step 3 of 14".
Text eyebrowOf(const Lesson& lesson, std::size_t index);

} // namespace gramstep
