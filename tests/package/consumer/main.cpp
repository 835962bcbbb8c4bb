#include <gramstep/gramstep.h>

#include <iostream>

int main() {
    using namespace gramstep::api;
    const Symbol a = terminal("a");
    const auto cnf = convert({"S", {{"S", {a, variable("S"), a}}, {"S", {a}}}}, "cnf");
    std::cout << cnf->steps.size() << " steps, " << cnf->result.rules.size() << " rules\n";
}
