#include "core/grammar/new_names.h"

namespace gramstep {

Symbol newVariable(SymbolTable& table, std::string name) {
    for (;; name += '\'')
        if (const auto variable = table.freshVariable(name))
            return *variable;
}

Symbol newStartVariable(SymbolTable& table, Symbol old) {
    return newVariable(table, stemOf(table.name(old)) + "_0");
}

std::string stemOf(std::string_view name) {
    const std::size_t last = name.find_last_not_of('\'');
    if (last != std::string_view::npos)
        name = name.substr(0, last + 1);
    const std::size_t index = name.find_last_not_of("0123456789");
    if (index != std::string_view::npos && index > 0 && name[index] == '_')
        name = name.substr(0, index);
    return std::string{name};
}

Symbol IndexedNames::next(SymbolTable& table, const std::string& stem) {
    std::size_t& index = lastIndex_[stem];
    for (std::string name = stem + '_';; name.resize(stem.size() + 1))
        if (const auto variable = table.freshVariable(name += std::to_string(++index)))
            return *variable;
}

} // namespace gramstep
