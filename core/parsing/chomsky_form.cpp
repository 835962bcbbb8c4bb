#include "core/parsing/chomsky_form.h"

#include "core/transform/methods.h"

namespace gramstep::parsing {

std::optional<Grammar> inChomskyForm(const Grammar& grammar, std::size_t maxSize,
                                     const std::stop_token& stop) {
    if (hasForm(grammar, Form::Cnf))
        return grammar;
    for (const Method* method : methodsOf("cnf")) {
        if (method != findMethod("cnf") && method->trait != Method::Trait::Polynomial)
            continue;
        const Trace trace = transform(grammar, *method, {.maxSize = maxSize, .stop = stop});
        if (!trace.interruption())
            return trace.result();
    }
    return std::nullopt;
}

} // namespace gramstep::parsing
