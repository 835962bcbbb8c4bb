#pragma once

#include <QCoreApplication>

#include <functional>

namespace gramstep {

/// Gives a text in the language of the moment, for what stays on the screen while the language changes.
using Wording = std::function<QString()>;

/// The one translation context: a sentence used in two places is translated once.
/// It bears the name of the class, which is also what lupdate falls back on where it cannot follow includes.
struct Tr {
    /// Like tr(), but translates at each use. lupdate is told of it in translations/CMakeLists.txt.
    static Wording later(const char* text, const char* disambiguation = nullptr) {
        return [=] { return tr(text, disambiguation); };
    }

    Q_DECLARE_TR_FUNCTIONS(Tr)
};

} // namespace gramstep
