#include "tests/ui/render/sample_lesson.h"

namespace gramstep::samples {
namespace {

Text letterSymbol(QChar letter) {
    return letter.isUpper() ? Text::variable(letter) : Text::terminal(letter);
}

Text prose(const char* text) {
    return QString::fromUtf8(text);
}

Text ruleText(const QString& head, const QString& body) {
    return Text::variable(head) + Text::math(" → ") + symbols(body);
}

GraphFigure figureOf(GraphShape shape, Text title) {
    GraphFigure figure{.title = std::move(title)};
    for (std::size_t at = 0; at < shape.nodes.size(); ++at)
        figure.nodes.push_back({.key = 10 + at});
    for (std::size_t at = 0; at < shape.edges.size(); ++at)
        figure.edges.push_back({.label = shape.edges[at].label, .key = 20 + at});
    figure.shape = std::make_shared<GraphShape>(std::move(shape));
    return figure;
}

Frame substitution() {
    const Text x = Text::variable("X");
    return {.title = sentence("Substitute %1 into %2", x, Text::variable("Y")),
            .paragraphs = {sentence(
                "%1 begins with %2, which comes earlier in the order. The only rule of %2 is %3, "
                "so %4 takes its place.",
                ruleText("Y", "Xd"), x, ruleText("X", "Yc"), ruleText("Y", "Ycd"))},
            .figures = {{diff()}},
            .graph = recursionGraph(),
            .pseudocode = {prose("Algorithm"),
                           {{{sentence("for $i = 1$ to $n$")}},
                            {{sentence("for $j = 1$ to $i - 1$")}, 1},
                            {{sentence("substitute $X_j$ at the front of $X_i$"), Mark::Current}, 2},
                            {{sentence("remove the immediate recursion of $X_i$")}, 1}}},
            .whyTitle = prose("Why the language is unchanged"),
            .why = sentence("A derivation that used the old rule had to expand %1 next.", x)};
}

TableFigure triangle(const Text& name) {
    TableFigure table{
        prose("Table"), TableFigure::Style::Grid, {{}, symbols("a"), symbols("a"), symbols("b")}, true};
    table.rows = {
        {Item{Text{1}}, Item{symbols("A"), Mark::Cause}, Item{symbols("A")}, Item{name}},
        {Item{Text{2}}, Item{Text::math("∅"), Mark::Faded}, Item{symbols("S"), Mark::Added, 5}, std::nullopt},
        {Item{Text{3}}, Item{{}, Mark::Current}}};
    table.caption = prose("Each row holds longer parts of the word.");
    return table;
}

Frame tablesFrame(const Text& variable, const Text& terminal) {
    Text parts;
    for (const Mark mark : {Mark::Tint1, Mark::Tint2, Mark::Tint3, Mark::Tint4, Mark::Tint5})
        parts += symbols("ab").marked(mark);
    const LinesFigure derivation{
        prose("Derivation"),
        {{{variable}},
         {{Text::math("⇒ ") + terminal + symbols("S").marked(Mark::Added), Mark::Current}},
         {{Text::math("⇒^* ") + parts}, 1}}};
    const TableFigure list{
        prose("Forms"),
        TableFigure::Style::List,
        {prose("Form"), prose("Why not")},
        true,
        {{Item{prose("Chomsky")}, Item{variable + Text::math(" → ") + terminal, Mark::Cause}},
         {Item{prose("Greibach"), Mark::Current}, Item{sentence("$a^nb^n$ and $2^{k+1}$"), Mark::Current}},
         {Item{prose("Unit-free"), Mark::Removed}, std::nullopt}}};
    return {.title = sentence("Tables of %1", variable),
            .paragraphs = {sentence("The terminal %1 and %2, %3, %4.", terminal, Text::variable("E'"),
                                    Text::variable("X_a"), Text::variable("A_1/B'"))},
            .caution = sentence("Do not forget $X' → ε$."),
            .figures = {{triangle(variable), derivation}, {list}}};
}

Frame chartsFrame(const Text& variable) {
    const PlotFigure plot{
        prose("Growth"),
        prose("Step"),
        prose("Rules"),
        true,
        {{prose("Textbook"), {{0, 7}, {10, 90}, {24, 20'000}}}, {variable, {{0, 7}, {12, 260}}}}};
    const NestedFigure nested{prose("Hierarchy"),
                              {{{prose("Type 1")}, sentence("$xAy → xuy$")},
                               {{prose("Type 2"), Mark::Current}, variable},
                               {{prose("Type 3"), Mark::Faded}, sentence("$A → aB$")}}};
    return {.title = prose("Charts"), .figures = {{plot}, {nested}}};
}

} // namespace

Text symbols(const QString& letters) {
    std::vector<Text> each;
    for (const QChar letter : letters)
        each.push_back(letterSymbol(letter));
    return joined(each, Text::gap());
}

GrammarFigure diff() {
    const GrammarFigure::Row first{{symbols("S")}, {{symbols("Xa")}, {symbols("b")}}};
    return {{{prose("Before"),
              {first,
               {{symbols("X")}, {{symbols("Yc"), Mark::Cause, 1}}},
               {{symbols("Y")}, {{symbols("Xd"), Mark::Removed, 2}, {symbols("e")}}}}},
             {prose("After"),
              {first,
               {{symbols("X")}, {{symbols("Yc")}}},
               {{symbols("Y")}, {{symbols("Ycd"), Mark::Added, 3}, {symbols("e")}}}}}}};
}

GrammarFigure longGrammar(std::size_t rows, std::size_t alternatives) {
    GrammarFigure::Panel panel{prose("Grammar")};
    for (std::size_t row = 0; row < rows; ++row) {
        panel.rows.push_back({{Text::variable("statement" + QString::number(row))}});
        for (std::size_t at = 0; at < alternatives; ++at)
            panel.rows.back().alternatives.push_back({Text::terminal("begin") + Text::math(" ") +
                                                      Text::variable("statement_list") + Text::math(" ") +
                                                      Text::terminal("end" + QString::number(row))});
    }
    return {{panel}};
}

GraphFigure recursionGraph() {
    GraphFigure figure = figureOf(
        {.nodes = {symbols("S"), symbols("X"), symbols("Y")}, .edges = {{0, 1}, {1, 2}, {2, 1}, {2, 2}}},
        sentence("Recursion graph $R_G$"));
    figure.nodes[2].mark = Mark::Current;
    figure.edges[2].mark = Mark::Removed;
    figure.edges[3].mark = Mark::Added;
    figure.edges[3].isOnCycle = true;
    figure.caption = sentence("The cycle has become a loop at %1.", symbols("Y"));
    return figure;
}

GraphFigure automaton(std::size_t states, bool isNamedBySets) {
    GraphShape shape{.style = GraphShape::Style::Automaton, .start = 0};
    for (std::size_t at = 0; at < states; ++at) {
        std::vector<Text> members;
        for (std::size_t member = 0; member <= (isNamedBySets ? at % 5 : 0); ++member)
            members.push_back(Text::variable("q_" + QString::number(at + member)));
        const Text name = joined(members, Text::math(", "));
        shape.nodes.push_back(isNamedBySets ? Text::terminal("{") + name + Text::terminal("}") : name);
        const std::size_t next = (at + 1) % states;
        const std::size_t doubled = 2 * at % states;
        shape.edges.push_back({at, next, next == doubled ? Text::terminal("a, b") : symbols("a")});
        if (next != doubled)
            shape.edges.push_back({at, doubled, symbols("b")});
    }
    GraphFigure figure = figureOf(std::move(shape), prose("Automaton"));
    figure.nodes.back().isAccepting = true;
    figure.edges.front().mark = Mark::Added;
    return figure;
}

TreeFigure tree(const QString& brackets, Mark markOfY) {
    TreeFigure figure{.title = prose("Tree")};
    std::vector<std::size_t> open{0};
    for (const QChar letter : brackets) {
        if (letter == u'(')
            open.push_back(figure.nodes.size() - 1);
        else if (letter == u')')
            open.pop_back();
        else
            figure.nodes.push_back(
                {{letterSymbol(letter), letter == u'Y' ? markOfY : Mark::None}, open.back()});
    }
    return figure;
}

LessonPointer everyFigure(const QString& name) {
    const Text variable = Text::variable(name);
    const Text terminal = Text::terminal(name);
    Frame step = substitution();
    TreeFigure after = tree("S(X(Y(Y(e)cd)c)a)", Mark::Added);
    after.nodes.back().label.text = terminal;
    step.figures.push_back({tree("S(X(Y(X(Y(e)c)d)c)a)", Mark::Removed), after});
    GrammarFigure grammar = longGrammar(2, 3);
    grammar.panels[0].rows.push_back({{variable}, {{terminal, Mark::Added}, {variable, Mark::Removed}}});
    grammar.panels[0].rows.push_back({.note = prose("… 3 more variables")});
    return lessonOf(prose("Sample ") + name, {{.title = prose("The grammar"), .figures = {{grammar}}},
                                              step,
                                              tablesFrame(variable, terminal),
                                              chartsFrame(variable),
                                              {.title = prose("Automata"),
                                               .figures = {{automaton(3, false)}, {automaton(12, true)}}}});
}

LessonPointer repeatedSteps(std::size_t count) {
    const auto lesson = std::make_shared<Lesson>(prose("Greibach normal form"));
    lesson->add(singleFrame(prose("The grammar"), prose("Start"), [](const Detail& detail) {
        return Frame{.figures = {{longGrammar(std::min<std::size_t>(detail.rows, 70), 3)}}};
    }));
    lesson->add({prose("Remove left recursion"),
                 {},
                 count,
                 [](std::size_t) { return substitution().title; },
                 [](std::size_t, const Detail&) { return substitution(); }});
    return lesson;
}

} // namespace gramstep::samples
