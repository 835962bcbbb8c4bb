#pragma once

#include "core/io/notation/statements.h"

/// The files of parser generators, of which only the rules are read.
namespace gramstep::notation {

enum class Tool { Bison, Antlr };

/// Recognizes a tool by what only its files have: its sections, declarations, actions or lexer rules.
std::optional<Tool> findTool(const QString& text);

/// Gives the tokens and statements of the rules, and sets what the file says in the options. One remark says
/// what is left out.
Tokens tokenizeToolFile(Tool tool, QStringView text, std::vector<Statement>& statements,
                        ReadingOptions& options, Report& report);

} // namespace gramstep::notation
