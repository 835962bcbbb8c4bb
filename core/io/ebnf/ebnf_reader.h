#pragma once

#include "core/io/notation/rule_reader.h"

namespace gramstep::notation {

/// ISO lets a name have spaces. Makes one token of each such head, and of each mention of it.
void foldNamesWithSpaces(Tokens& tokens, std::vector<Statement>& statements);

/// Gives the rule reader the statements' rules, in which a new variable stands for each operator, and then
/// the rules of those variables. Returns the operators.
std::vector<EbnfOperator> readEbnf(const std::vector<Statement>& statements, RuleReader& rules);

} // namespace gramstep::notation
