#pragma once

#include "core/analysis/forms.h"
#include "core/transform/options.h"
#include "core/transform/trace.h"

namespace gramstep {

class Recorder;

/// A sequence of stages that reaches a goal, as one textbook or course teaches it.
struct Method {
    enum class Trait : std::uint8_t {
        None,
        /// TransformOptions::order matters.
        NumbersVariables,
        /// The result is at most polynomial in the input.
        Polynomial,
        /// It may stop short of the form, and then says so.
        Partial,
    };

    std::string_view goal;
    std::string_view id;
    Form form = Form::Cnf;
    std::vector<void (*)(Recorder&)> stages;
    Trait trait = Trait::None;
};

/// Grouped by goal. The first method of each goal is its default.
const std::vector<Method>& methods();
std::vector<std::string_view> goals();
std::vector<const Method*> methodsOf(std::string_view goal);
/// An empty `id` means the goal's default. Null if there is no such method.
const Method* findMethod(std::string_view goal, std::string_view id = {});

/// Every grammar of the trace generates the input's language, but for ε if that is dropped on request.
Trace transform(const Grammar& grammar, const Method& method, const TransformOptions& options = {});

/// The same from where a run stands.
void follow(const Method& method, Recorder& run);

/// For a method that exceeded its budget: one that stays within it, which is checked by running it. Or null.
const Method* methodThatFits(const Grammar& grammar, const Method& failed, const TransformOptions& options);

} // namespace gramstep
