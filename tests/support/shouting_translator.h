#pragma once

#include <QTranslator>

namespace gramstep::testing {

/// A language in which Gramstep's own texts are in capitals.
class ShoutingTranslator : public QTranslator {
public:
    bool isEmpty() const override { return false; }
    QString translate(const char* context, const char* source, const char* /*comment*/,
                      int /*n*/) const override {
        return context == std::string_view{"Tr"} ? QString{source}.toUpper() : QString{};
    }
};

} // namespace gramstep::testing
