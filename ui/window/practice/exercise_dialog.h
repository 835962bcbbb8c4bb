#pragma once

#include "ui/lesson/practice/worksheet.h"

#include <QDialog>

#include <functional>

class QComboBox;
class QDialogButtonBox;
class QSpinBox;

namespace gramstep {

/// Lists the goals, with that of `current` chosen.
QComboBox* newGoalBox(const Method& current);
/// `current` if its goal is the chosen one, else that goal's default.
const Method& methodOfGoalBox(const QComboBox& box, const Method& current);

/// Asks for goal, level and seed, and for a worksheet also how many exercises it has.
class ExerciseDialog : public QDialog {
public:
    ExerciseDialog(const Worksheet& suggestion, bool asksForCount, QWidget* parent);

    /// Adds a button that hands over what was chosen. The first is the default.
    void addUse(const char* name, const QString& label, const std::function<void(const Worksheet&)>& use);

private:
    Worksheet suggestion_;
    QComboBox* goal_;
    QSpinBox* level_;
    QSpinBox* seed_;
    QSpinBox* count_ = nullptr;
    QDialogButtonBox* buttons_;
};

} // namespace gramstep
