#pragma once

#include "ui/lesson/model/lesson.h"

namespace gramstep::samples {

/// Capitals are variables, and all else terminals.
Text symbols(const QString& letters);

/// Y → Xd becomes Y → Ycd. The cause has key 1, the removed rule 2 and the added one 3.
GrammarFigure diff();
/// Rows of alternatives with long names.
GrammarFigure longGrammar(std::size_t rows, std::size_t alternatives);
/// Node n has key 10 + n, and edge n has key 20 + n.
GraphFigure recursionGraph();
/// Counts a's and doubles on b, modulo the number of states.
GraphFigure automaton(std::size_t states, bool isNamedBySets);
/// From brackets: `S(X(a)b)`.
TreeFigure tree(const QString& brackets, Mark markOfY = Mark::None);

/// Every kind of figure and every mark. A variable and a terminal of each frame are called `name`.
LessonPointer everyFigure(const QString& name = QStringLiteral("Z"));
/// A section of like steps, after the opening frame.
LessonPointer repeatedSteps(std::size_t count);

} // namespace gramstep::samples
