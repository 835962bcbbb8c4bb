#pragma once

#include "core/grammar/ranges.h"
#include "core/io/jflap/characters.h"
#include "core/io/reading.h"
#include "core/transform/methods.h"
#include "ui/lesson/model/lesson.h"

#include <QByteArray>
#include <QStringList>

#include <algorithm>
#include <functional>
#include <stop_token>

namespace gramstep {

/// All that a lesson is made from.
struct LessonRequest {
    PhraseGrammar grammar;
    /// The operators that the grammar was expanded from.
    std::vector<EbnfOperator> ebnf;
    /// It holds for the word and for answers.
    Spelling spelling;
    /// The document's title, if it has one, and its line on what to watch for.
    QString title;
    QString note;
    /// One of the topic's methods. Empty means its first.
    QString method;
    /// As typed. Empty means that none was given; the empty word is "ε".
    QString word;
    /// Names of variables, for the methods that number them.
    QStringList order;
    EmptyWord emptyWord = EmptyWord::Keep;
    std::size_t maxSize = defaultMaxSize;
    std::optional<int> dial;
    /// The document's route, for the method "By hand".
    QStringList steps;
    /// The choices that the viewer has made in place of the lesson: the first moves of a run.
    std::vector<std::size_t> path;
    /// If the document is one. `grammar` is then this automaton's, or has no table if that is too large.
    std::optional<automata::Pushdown> pushdown;
    /// The JFLAP file, for the topic that starts from an automaton.
    QByteArray automatonFile;
    std::stop_token stop;
};

/// An automaton as it is saved.
struct ExportedAutomaton {
    /// The error says why JFLAP cannot hold it.
    Result<JflapExport, QString> jflap;
    /// The whole automaton, however large.
    GraphFigure figure;
};

/// Something that can be taught: one row of the table of topics. The window, the exports and the command line
/// learn all that they need from it, and never ask which topic they have.
struct Topic {
    enum class Group { NormalForms, Transformations, Words, Parsing, Languages };
    enum class Input {
        AnyGrammar,
        ContextFreeGrammar,
        AutomatonFile,
        /// Or a context-free grammar, of which the topic's methods make one.
        Pushdown,
    };
    /// What it does with LessonRequest::word.
    enum class Word {
        Ignored,
        /// The lesson is about a word, and picks one if none is given.
        Subject,
        /// A word is shown beside the steps if one is given.
        Followed,
    };
    /// What stands at the side of the steps in the window.
    enum class Panels {
        /// The figures need the width, so the pseudocode and the reason why stand below them.
        None,
        Notes,
        GraphAndNotes,
    };
    struct Method {
        QString id;
        QString name;
        /// Whether it heeds LessonRequest::order.
        bool takesOrder = false;
        /// The conversion that it runs. Students can solve it, and get exercises on its goal.
        const gramstep::Method* conversion = nullptr;
    };

    /// As in `%goal`, `--goal` and `lesson TOPIC`.
    QString id;
    QString name;
    Group group = Group::Words;
    Input input = Input::ContextFreeGrammar;
    Word word = Word::Ignored;
    /// May be empty. The first is the default.
    std::vector<Method> methods;
    /// Whether it heeds LessonRequest::emptyWord.
    bool mayDropEmptyWord = false;
    Panels panels = Panels::Notes;
    /// Whether its lessons have questions, so that a student can predict the steps.
    bool isPredictable = false;
    /// Whether the grammar is the solution of a task. Its lessons do not show it, nor does a window in which
    /// such a document is opened.
    bool isTask = false;
    /// The topic that compares its methods, if any. That one has this one's id among its methods.
    QString comparedIn;
    /// Runs off the UI thread and never returns null. Call it through makeLesson().
    std::function<LessonPointer(const LessonRequest&)> make;
    /// For a topic that shows an automaton. It gives nothing where the lesson says why there is none.
    std::function<std::optional<ExportedAutomaton>(const LessonRequest&)> automaton;

    bool needsContextFree() const { return input == Input::ContextFreeGrammar || input == Input::Pushdown; }
    /// The method with this id, else the first, else one without an id.
    Method method(const QString& methodId) const {
        const auto found = std::ranges::find(methods, methodId, &Method::id);
        if (found != methods.end())
            return *found;
        return methods.empty() ? Method{} : methods.front();
    }
    QStringList methodIds() const { return mapped<QStringList>(methods, &Method::id); }
};

} // namespace gramstep
