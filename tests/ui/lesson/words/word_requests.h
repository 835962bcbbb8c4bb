#pragma once

#include "core/io/text_reader.h"
#include "ui/lesson/figure.h"

namespace gramstep::testing {

inline PhraseGrammar typedGrammar(const QString& text) {
    return readGrammarText(text).grammar.value();
}

/// The labels of the nodes that bear a mark, in the order of the figure.
inline std::string labelsMarked(const Figure& tree, Mark mark) {
    std::string labels;
    for (const TreeFigure::Node& node : std::get<TreeFigure>(tree).nodes)
        labels += node.label.mark == mark && node.isVisible ? node.label.text.plain().toStdString() : "";
    return labels;
}

inline const QString anbncn = "S -> aSBC | aBC\nCB -> BC\naB -> ab\nbB -> bb\nbC -> bc\ncC -> cc";

} // namespace gramstep::testing
