#pragma once

#include "core/analysis/forms.h"
#include "ui/window/common/controls.h"
#include "ui/window/document/grammar_editor.h"
#include "ui/window/state/lesson_controller.h"
#include "ui/window/views/drawing_view.h"

namespace gramstep {

/// The main facts about the grammar, as chips, and its shortest words. A click on a form lights the rules
/// that break it and gives their reasons.
class FactsStrip : public QWidget {
public:
    FactsStrip(LessonController& controller, GrammarEditor& editor, const Preferences& preferences);

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    struct Facts {
        QString type;
        /// One for each chip of a form. Empty if the grammar is not context-free.
        std::vector<bool> hasForm;
        Text shortestWords;
    };

    void findFacts();
    void showFacts(const Facts& facts);
    void arrange();
    void explainForm(Form form, QWidget* chip);

    LessonController& controller_;
    GrammarEditor& editor_;
    const Preferences& preferences_;
    QPushButton* type_;
    std::vector<QPushButton*> forms_;
    Text shortestWords_;
    DrawingView* words_;
    LatestJob job_;
};

} // namespace gramstep
