#include "ui/lesson/automata/hierarchy_lesson.h"

#include "ui/lesson/automata/section.h"
#include "ui/lesson/grammar_figure.h"
#include "ui/lesson/list_figures.h"

#include <array>

namespace gramstep {
namespace {

constexpr std::array chomskyTypes{ChomskyType::Unrestricted, ChomskyType::ContextSensitive,
                                  ChomskyType::ContextFree, ChomskyType::Regular};

Text ruleShapeOf(ChomskyType type) {
    const std::array shapes{Tr::tr("any rule"), Tr::tr("$xAy → xuy$, where $u$ is not empty"),
                            Tr::tr("one variable on the left"), Tr::tr("$A → aB$, $A → a$ or $A → ε$")};
    return sentence(shapes.at(static_cast<std::size_t>(type)));
}

Text machineOf(ChomskyType type) {
    const std::array machines{Tr::tr("Turing machines"), Tr::tr("linear bounded automata"),
                              Tr::tr("pushdown automata"), Tr::tr("finite automata")};
    return machines.at(static_cast<std::size_t>(type));
}

NestedFigure nestedTypes(Text title, Text (*noteOf)(ChomskyType), std::optional<ChomskyType> lit) {
    NestedFigure figure{.title = std::move(title)};
    for (const ChomskyType type : chomskyTypes)
        figure.sets.push_back(
            {{chomskyTypeName(type), type == lit ? Mark::Current : Mark::None}, noteOf(type)});
    return figure;
}

/// Why a rule lacks the shape of a type, as a sentence that stands beside the rule.
Text obstacleText(TypeObstacle obstacle) {
    switch (obstacle) {
    case TypeObstacle::UnitRule:
        return Tr::tr("Type 3 needs a terminal before the variable.");
    case TypeObstacle::SeveralVariables:
        return Tr::tr("Type 3 allows only one variable on the right.");
    case TypeObstacle::VariableNotLast:
        return Tr::tr("Type 3 needs the variable at the end.");
    case TypeObstacle::SeveralTerminals:
        return Tr::tr("Type 3 allows only one terminal.");
    case TypeObstacle::LeftSideNotOneVariable:
        return Tr::tr("Type 2 needs a single variable on the left.");
    case TypeObstacle::NoVariableOnLeft:
        return Tr::tr("Type 1 needs a variable on the left.");
    case TypeObstacle::ErasesVariable:
        return Tr::tr("Type 1 lets only the start variable vanish.");
    case TypeObstacle::ErasesStartThatRecurs:
        return Tr::tr("Type 1 lets the start variable vanish only if no right side mentions it.");
    case TypeObstacle::Shortens:
        return Tr::tr("Type 1 does not allow a right side that is shorter than the left.");
    case TypeObstacle::ChangesContext:
        return Tr::tr("Type 1 replaces one variable and keeps all that stands around it.");
    }
    return {};
}

/// What the shape of the rules proves about the language.
Text languageTypeText(const Hierarchy& hierarchy) {
    if (hierarchy.type == ChomskyType::Regular)
        return Tr::tr("The grammar is regular, so its language is regular.");
    if (hierarchy.isRightLinear)
        return Tr::tr("The grammar is right-linear: a variable only ever stands at the end of a rule. It can "
                      "be brought to type 3, so its language is regular.");
    if (hierarchy.isLeftLinear)
        return Tr::tr(
            "The grammar is left-linear: a variable only ever stands at the beginning of a rule. It "
            "can be brought to type 3, so its language is regular.");
    if (hierarchy.type == ChomskyType::ContextFree)
        return Tr::tr("The grammar is context-free, so its language is context-free.");
    if (hierarchy.type == ChomskyType::ContextSensitive)
        return Tr::tr("The grammar is context-sensitive, so its language is context-sensitive.");
    if (hierarchy.isNonContracting)
        return Tr::tr("The grammar is non-contracting: no rule makes a string shorter, except to give the "
                      "empty word. It can be "
                      "brought to type 1, so its language is context-sensitive. Some courses call such a "
                      "grammar type 1 as it is.");
    return Tr::tr("The grammar is unrestricted, so all that is sure is that its language is recursively "
                  "enumerable: a program can list its words.");
}

class HierarchySection : public LessonSection {
public:
    explicit HierarchySection(const PhraseGrammar& grammar)
        : grammar_{grammar}, notation_{grammar.symbols}, hierarchy_{classify(grammar)} {
        for (std::size_t at = 0; at < hierarchy_.rules.size(); ++at)
            if (hierarchy_.rules[at].barsNextType)
                barring_.push_back(at);
    }

    Chapter chapter() const override { return {Tr::tr("Find the type"), Tr::tr("Type"), 0, 3}; }

    Text title(std::size_t step) const override {
        if (step == 0)
            return Tr::tr("The type of each rule");
        if (step == 1)
            return sentence(Tr::tr("The grammar has type %1"), numberOf(hierarchy_.type));
        return Tr::tr("The type of the language");
    }

    Frame frame(std::size_t step, const Detail& detail) const override {
        Frame frame = step == 0 ? rulesFrame(detail) : step == 1 ? grammarFrame(detail) : languageFrame();
        frame.pseudocode = pseudocodeFigure({Tr::tr("find the shapes that each rule has"),
                                             Tr::tr("take the highest type that fits all rules"),
                                             Tr::tr("the language has that type or a higher one")},
                                            step);
        frame.whyTitle = Tr::tr("Why the type matters");
        frame.why =
            Tr::tr("The higher the type, the less a grammar can describe, and the simpler the machine "
                   "that recognises its words.");
        return frame;
    }

    std::optional<Frame> summary(const Detail& detail) const override {
        Frame result = frame(1, detail);
        result.title = title(1);
        result.paragraphs.push_back(languageTypeText(hierarchy_));
        return result;
    }

private:
    Mark markOf(std::size_t rule) const {
        return hierarchy_.rules[rule].barsNextType ? Mark::Cause : Mark::None;
    }

    Frame rulesFrame(const Detail& detail) const {
        TableFigure table{.header = {Tr::tr("Rule"), Tr::tr("Type"), Tr::tr("Why not higher")}};
        fillFoldedTable(table, hierarchy_.rules.size(), barring_, detail, [&](std::size_t at) {
            const RuleType& rule = hierarchy_.rules[at];
            return TableFigure::Row{Item{notation_.rule(grammar_.productions[at]), markOf(at)},
                                    Item{Text{numberOf(rule.type)}},
                                    Item{rule.obstacle ? obstacleText(*rule.obstacle) : Text{}}};
        });
        return {.paragraphs = {Tr::tr("Each rule gets the highest type whose shape it has.")},
                .figures = {{std::move(table)}}};
    }

    Frame grammarFrame(const Detail& detail) const {
        const auto style = [&](std::size_t at) { return Item{.mark = markOf(at)}; };
        Frame frame{.figures = {{grammarFigure(grammar_, Tr::tr("Grammar"), detail, style),
                                 nestedTypes(Tr::tr("Shapes of rules"), ruleShapeOf, hierarchy_.type)}}};
        if (barring_.empty()) {
            frame.paragraphs = {Tr::tr("Every rule has the shape of type 3, the highest type.")};
            return frame;
        }
        const std::size_t first = barring_.front();
        frame.paragraphs = {sentence(Tr::tr("Every rule fits type %1, but %2 does not fit type %3."),
                                     numberOf(hierarchy_.type), notation_.rule(grammar_.productions[first]),
                                     numberOf(hierarchy_.type) + 1) +
                            QStringLiteral(" ") + obstacleText(*hierarchy_.rules[first].obstacle)};
        if (barring_.size() > 1)
            frame.paragraphs.emplace_back(Tr::tr("In all, %n rule(s) must change before the type can rise.",
                                                 nullptr, pluralCount(barring_.size())));
        return frame;
    }

    Frame languageFrame() const {
        Frame frame{.paragraphs = {languageTypeText(hierarchy_)},
                    .figures = {{nestedTypes(Tr::tr("Languages and their machines"), machineOf,
                                             hierarchy_.languageType())}}};
        if (hierarchy_.languageType() == ChomskyType::Regular)
            frame.offer = Offer{.label = Tr::tr("Build its automaton"), .topic = "automaton"};
        else
            frame.caution = Tr::tr("The language may have a still higher type. It has the type of its best "
                                   "grammar, and that need not be this one.");
        return frame;
    }

    PhraseGrammar grammar_;
    Notation notation_;
    Hierarchy hierarchy_;
    std::vector<std::size_t> barring_;
};

} // namespace

QString chomskyTypeName(ChomskyType type) {
    const std::array names{Tr::tr("Type 0: unrestricted"), Tr::tr("Type 1: context-sensitive"),
                           Tr::tr("Type 2: context-free"), Tr::tr("Type 3: regular")};
    return names.at(static_cast<std::size_t>(type));
}

LessonPointer hierarchyLesson(const LessonRequest& request) {
    const auto scene = [grammar = request.grammar, note = request.note](const Detail& detail) {
        Frame frame{.paragraphs = {Tr::tr("Grammars come in four types, by the shape of their rules. The "
                                          "higher the number, the stricter the shape.")},
                    .figures = {{grammarFigure(grammar, Tr::tr("Grammar"), detail),
                                 nestedTypes(Tr::tr("Shapes of rules"), ruleShapeOf, {})}}};
        if (!note.isEmpty())
            frame.paragraphs.emplace_back(note);
        return frame;
    };
    const QString title = Tr::tr("Chomsky hierarchy");
    return lessonOfSections(title, {singleFrameSection(Tr::tr("Start"), Tr::tr("The four types"), scene),
                                    std::make_shared<HierarchySection>(request.grammar)});
}

} // namespace gramstep
